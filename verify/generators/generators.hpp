// Instances that tell a right algorithm from a wrong one.
#pragma once

#include "shiftclass/shift_set.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass::verify {

/// On a coarse grid, so that begins and ends often tie or touch.
ShiftSet random_shifts(Draw& draw, int count);
/// The same, with no triangle in G(S).
ShiftSet triangle_free_shifts(Draw& draw, int count);

/// With the endpoints in the same order, at other distances.
ShiftSet respaced(Draw& draw, ShiftSet shifts);

/// Uniform jobs are nearly always settled by counting. These are not: the machines swap the ends of
/// some pairs, and each lane that results is filled with jobs back to back.
struct TightShape {
  ShiftSet shifts{};
  std::vector<int> machines{};
  int jobs_per_machine = 3;  ///< At most.
  int swaps = 0;
  int grid = 2;              ///< Steps from each endpoint of the shifts to the next.
  bool inside = true;        ///< Each job lies in a shift.
  bool whole_times = false;  ///< Stretch the shifts, as Lemma 3 allows, to make a step 1.
};

/// An instance of SCS.
Instance tight_instance(Draw& draw, const TightShape& shape);

/// Turns an instance of SCS into one of the problem: MSCS gets a quarter more jobs and values near
/// their lengths, and SCD gets costs in place of counts.
Instance posed_as(Draw& draw, Problem problem, Instance instance);

/// Small enough for the oracles: tight or loose, often one change away from the other answer, with
/// ties, duplicates, zero and huge counts, values of every sign and size, and sometimes no job.
struct SmallShape {
  Problem problem = Problem::scs;
  ShiftSet shifts{};  ///< If empty, any.
  bool licences = false;
};

Instance small_instance(Draw& draw, const SmallShape& shape);

/// Small, with licences or nested shifts, of the kinds whose linear relaxation is often not tight.
Instance knotted_instance(Draw& draw, Problem problem);

/// A yes-instance or, with `near_miss`, one in which a little has moved between two numbers.
N3dm random_n3dm(Draw& draw, int t, bool near_miss);

ArcColouring random_arcs(Draw& draw);

/// A near miss: unsatisfiable with no clause to spare, or such a formula with one change that makes
/// it satisfiable. Some then get what changes no answer and trips reductions: a clause with both
/// literals of a variable, and repeated literals and clauses. Some variables may be unused.
Formula near_miss_formula(Draw& draw, int variables, bool is_satisfiable);

/// A random graph whose k is the last that gives a yes, or the first that gives a no. Some have an
/// edge twice, and the edges come in any order and direction.
Graph near_miss_graph(Draw& draw, Problem problem, int vertices, bool is_yes);

/// One of those two, and a yes or a no with equal chance.
AnyProblem near_miss_source(Draw& draw, Problem problem, int size);

/// An airport's inspections, in minutes, with a morning and an evening peak.
struct TimetableShape {
  Problem problem = Problem::mscs;
  int days = 1;
  int jobs_per_day = 164;
  int shifts_per_day = 6;
  int licences = 0;
};

Instance timetable(Draw& draw, const TimetableShape& shape);

}  // namespace shiftclass::verify
