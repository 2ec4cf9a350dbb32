// The problems. One scheduling model serves for all that the paper names:
//
//   FSP, MFSP         scs, mscs with one shift that holds every job
//   CS                scs with two such shifts, and a licence that one of them has
//   the sets W_j      one such shift for each machine, and a licence for each set
//   SCS(S), MSCS(S)   scs, mscs whose shifts are those of S
//
// The types are generic in the number, so that a reduction can be run on symbolic terms.
// Intervals are open: a job may start when another finishes, and may fill its shift.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "shiftclass/rational.hpp"

namespace shiftclass {

enum class Problem : std::uint8_t {
  scs,             ///< Can every job be placed?
  mscs,            ///< Which jobs of the greatest total value can be placed?
  scd,             ///< Which machines of the least total cost carry out every job?
  preemptive_scs,  ///< SCS, where a job may move to another machine when its shift ends.
  n3dm,
  arc_colouring,
  sat,              ///< Does some assignment make a literal of each clause true?
  clique,           ///< Are there k vertices, each two of which are joined?
  independent_set,  ///< Are there k vertices, no two of which are joined?
  colouring,        ///< Do k colours suffice to give joined vertices different ones?
  own,              ///< A problem that only the user's own programs know: see conjecture.hpp.
};

/// As `machines` in SCD: any number may be hired.
inline constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

template <class Number>
struct BasicJob {
  std::string id{};  ///< May be left empty: see name_the_unnamed.
  Number start{};
  Number finish{};
  Number value = 1;
  std::string licence{};  ///< Empty if the job needs none.
  bool operator==(const BasicJob&) const = default;
};

template <class Number>
struct BasicShift {
  std::string id{};
  Number begin{};
  Number end{};
  std::int64_t machines = unlimited;  ///< In SCD, the most that may be hired.
  Number cost = 1;                    ///< Of one machine, in SCD.
  // Not `{}`, which GCC 12 miscompiles where a template lists shifts in braces.
  std::vector<std::string> licences = std::vector<std::string>(0);
  bool operator==(const BasicShift&) const = default;
};

template <class Number>
struct BasicInstance {
  Problem problem = Problem::scs;
  std::vector<BasicShift<Number>> shifts{};
  std::vector<BasicJob<Number>> jobs{};
  bool operator==(const BasicInstance&) const = default;
};

/// Numerical three-dimensional matching: 3t numbers in (0, 1) that add up to t.
/// Can they be split into triples (a, b, c) that each add up to 1?
template <class Number>
struct BasicN3dm {
  std::vector<Number> a{};
  std::vector<Number> b{};
  std::vector<Number> c{};
  bool operator==(const BasicN3dm&) const = default;
};

/// An open arc. It passes through 0 if it finishes before it starts.
template <class Number>
struct BasicArc {
  Number start{};   ///< In [0, circumference).
  Number finish{};  ///< In (0, circumference], and not the start.
  bool operator==(const BasicArc&) const = default;
};

/// Can the arcs be coloured so that no two of one colour overlap?
template <class Number>
struct BasicArcColouring {
  Number circumference = 1;
  std::int64_t colours = 0;
  std::vector<BasicArc<Number>> arcs{};
  bool operator==(const BasicArcColouring&) const = default;
};

/// In conjunctive normal form. Variables count from 1, and the literal -3 is "not 3".
struct Formula {
  std::int64_t variables = 0;
  std::vector<std::vector<std::int64_t>> clauses{};
  bool operator==(const Formula&) const = default;
};

/// An undirected graph with a question. Vertices count from 1. An edge may be listed twice.
struct Graph {
  Problem problem = Problem::clique;  ///< Or independent_set, or colouring.
  std::int64_t vertices = 0;
  std::vector<std::array<std::int64_t, 2>> edges{};
  std::int64_t k = 0;
  bool operator==(const Graph&) const = default;
};

/// An instance of the user's own problem, as their generator wrote it.
struct OwnInstance {
  std::string text{};
  bool operator==(const OwnInstance&) const = default;
};

using Job = BasicJob<Rational>;
using Shift = BasicShift<Rational>;
using Instance = BasicInstance<Rational>;
using N3dm = BasicN3dm<Rational>;
using ArcColouring = BasicArcColouring<Rational>;

/// An instance of one of the paper's problems. It will always have just these three alternatives.
using AnyInstance = std::variant<Instance, N3dm, ArcColouring>;

/// An instance of any problem. Later releases may add alternatives, so give std::visit a default.
/// It converts to and from AnyInstance, so that a function may be written for either.
struct AnyProblem : std::variant<Instance, N3dm, ArcColouring, Formula, Graph, OwnInstance> {
  using variant::variant;
  AnyProblem(AnyInstance instance);
  /// Throws InputError if it is none of the paper's problems.
  operator AnyInstance() const;
};

/// The name that files and the command use, such as "mscs".
std::string_view name_of(Problem problem);
/// Throws InputError if there is no such problem.
Problem problem_named(std::string_view name);
Problem problem_of(const AnyProblem& instance);

/// Throws InputError unless the instance is well formed and within the limits.
/// Every function that reads, solves, checks or reduces an instance calls it.
void validate(const Instance& instance);
void validate(const AnyProblem& instance);

/// Gives each job and shift without an id its position from 1, primed while that id is taken.
void name_the_unnamed(Instance& instance);

}  // namespace shiftclass
