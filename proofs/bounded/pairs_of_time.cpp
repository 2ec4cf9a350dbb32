// The reductions that move time, or add empty shifts.
#include "lib/model/sorted.hpp"
#include "proofs/bounded/pairing.hpp"
#include "reductions/cut.hpp"
#include "reductions/lemma2.hpp"
#include "reductions/lemma3.hpp"
#include "reductions/lemma4.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::proofs {
namespace {

using namespace reduction;

// The same order of endpoints, with gaps of different lengths.
ShiftSet unevenly(ShiftSet shifts) {
  const std::vector<Rational> times = endpoints_of(shifts);
  const auto moved = [&](const Rational& time) {
    const Rational rank = std::ranges::lower_bound(times, time) - times.begin();
    return rank * rank / 3;
  };
  for (Interval& shift : shifts) shift = {moved(shift.begin), moved(shift.end)};
  return shifts;
}

// What is left of the cut's precondition: some shift has ended, and some is still to begin.
void require_two_sides(const Instance& source, const std::optional<Rational>& instant) {
  const Rational first_end = std::ranges::min(source.shifts, {}, &Shift::end).end;
  const Rational last_begin = std::ranges::max(source.shifts, {}, &Shift::begin).begin;
  if (first_end >= last_begin || (instant && (*instant < first_end || last_begin < *instant)))
    throw InputError("has no two sides");
}

// With four shifts: one has ended, one is still to begin, and the others are on duty in between.
bool has_two_on_duty(const ShiftSet& shifts) {
  const Rational first_end = std::ranges::min(shifts, {}, &Interval::end).end;
  const Rational last_begin = std::ranges::max(shifts, {}, &Interval::begin).begin;
  ShiftSet between;
  for (const Interval& shift : shifts) {
    const Interval clipped{std::max(shift.begin, first_end), std::min(shift.end, last_begin)};
    if (clipped.begin < clipped.end) between.push_back(clipped);
  }
  return maximum_overlap(between) >= 2;
}

Jobs cut_after_the_first_end(const Jobs& source) {
  const Endpoints endpoints(source);
  const Rational first = std::ranges::min(endpoints.ranks, {}, &Interval::end).end;
  return cut_at(source, (endpoints.time_at(first) + endpoints.time_at(first + 1)) * Rational(1, 2));
}

void drop_equal_jobs(const Jobs& /*source*/, Jobs& target) {
  for (const auto& job : std::exchange(target.jobs, {})) {
    const auto is_equal = [&](const auto& other) {
      return other.start == job.start && other.finish == job.finish;
    };
    if (!for_some<Symbolic>(target.jobs, is_equal)) target.jobs.push_back(job);
  }
}

}  // namespace

ReductionProof lemma2_proof(const std::optional<ShiftSet>& superset) {
  const auto map = [=](const Jobs& source) { return add_empty_shifts(source, superset); };
  const auto staff = [](const Jobs& source, Jobs& target) {
    for (std::size_t z = source.shifts.size(); z < target.shifts.size(); ++z)
      target.shifts[z].machines = 1;
  };
  ReductionProof proof{lemma2(superset),
                       {on(map), {}, on([=](const Jobs& source, const Jobs& target) {
                          return lemma2_facts(source, target, superset);
                        })},
                       on_any_shifts(),
                       {{"the added shifts have no machine", spoilt(map, staff)}}};
  if (!superset) return proof;
  proof.sets = [=](int most) { return subsets_of(*superset, 0, most); };
  proof.scope = "{} of the set";
  return proof;
}

// With symbolic shifts its slopes would be quotients of variables.
ReductionProof lemma3_proof(const std::optional<ShiftSet>& onto) {
  const auto map = [=](const Jobs& source) { return stretch_time(source, onto); };
  const auto leave_jobs = [](const Jobs& source, Jobs& target) { target.jobs = source.jobs; };
  ReductionProof proof{lemma3(onto),
                       {on(map), {}, on([=](const Jobs& source, const Jobs& target) {
                          return lemma3_facts(source, target, onto);
                        })},
                       on_any_shifts(),
                       {{"the jobs move with the shifts", spoilt(map, leave_jobs)}},
                       false};
  if (!onto) return proof;
  proof.extents = {onto->size() <= 3 ? Extent{3, 2} : Extent{2, 1}};
  if (onto->size() > 6) proof.extents[0].only = [](const ShiftSet&) { return true; };
  proof.sets = [=](int) { return std::vector{canonical_form(*onto), unevenly(*onto)}; };
  proof.scope = "from two sets of that order";
  return proof;
}

ReductionProof lemma4_proof() {
  // A finish then moves on as a start does.
  const auto alike = [](const Jobs& source, Jobs& target) {
    Jobs as_starts = source;
    for (auto& job : as_starts.jobs) job.start = job.finish;
    as_starts = separate_touching_shifts(as_starts);
    for (std::size_t j = 0; j < target.jobs.size(); ++j)
      target.jobs[j].finish = as_starts.jobs[j].start;
  };
  return {lemma4(),
          {on(separate_touching_shifts<Symbolic>), {}, on(lemma4_facts<Symbolic>)},
          on_any_shifts(),
          {{"a finish stays where a start moves on",
            spoilt(separate_touching_shifts<Symbolic>, alike)}}};
}

// With three shifts or fewer, at most one is on duty at a cut.
ReductionProof cut_proof(const std::optional<Rational>& instant) {
  const auto map = [=](const Jobs& source) { return cut_apart(source, instant); };
  return {cut(instant),
          {on(map), {}, on([=](const Jobs& source, const Jobs& target) {
             return cut_facts(source, target, instant);
           })},
          {{instant ? 3 : 4, 2, 2},
           {instant ? 1 : 3, 1, 3},
           {2, 1, 4, has_two_on_duty, " of which two are cut"}},
          {{"the shifts on duty share a begin or an end",
            instant ? SymbolicReduction{} : SymbolicReduction{on(cut_after_the_first_end)},
            from<Instance>([=](const Instance& source) { require_two_sides(source, instant); })},
           {"equal jobs stay as many as they are", spoilt(map, drop_equal_jobs)}},
          true,
          instant};
}

}  // namespace shiftclass::proofs
