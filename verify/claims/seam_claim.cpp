#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"
#include "lib/polynomial/dichotomy.hpp"
#include "lib/search/search.hpp"
#include "lib/structure/census.hpp"
#include "lib/structure/pieces.hpp"
#include "verify/claims/claims.hpp"
#include "verify/claims/families.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::array<const char*, 6> seam_steps = {
    "first flow joins", "first flow refutes", "second flow joins", "second flow refutes", "walk",
    "partial step"};

// Which step settles the seam. A first flow that refutes counts only if the second would not.
const char* deciding_step(const Seam& seam) {
  const Seam::Joined first = seam.first_flow();
  const Seam::Joined second = seam.second_flow();
  const auto* most = std::get_if<RedFlows>(&first);
  const auto* least = std::get_if<RedFlows>(&second);
  if (most == nullptr) return least == nullptr ? "both flows refute" : "first flow refutes";
  if (seam.least_overlap(*most) <= seam.both_red()) return "first flow joins";
  if (least == nullptr) return "second flow refutes";
  if (seam.most_overlap(*least) >= seam.both_red()) return "second flow joins";
  const RedFlows in_whole_steps =
      seam.walk(*most, *least, [](std::int64_t whole, const auto&) { return whole; });
  return seam.most_overlap(in_whole_steps) < seam.both_red() ? "partial step" : "walk";
}

std::vector<std::string> steps_needed(const Instance& instance) {
  std::vector<std::string> needed;
  solve_by_dichotomy(RankedInstance(instance), Budget(), solve_by_search, [&](const Seam& seam) {
    needed.emplace_back(deciding_step(seam));
    return join_at_seam(seam);
  });
  return needed;
}

// Those of six shifts with machines of all four pairs of colours at a seam.
std::vector<ShiftSet> sets_that_walk() {
  std::vector<ShiftSet> sets = census_class(6, "other");
  std::erase_if(sets, [](const ShiftSet& shifts) {
    const Axis axis = rank_times(shifts);
    return std::ranges::none_of(pieces_of(axis, indices(shifts.size())), [&](const Piece& piece) {
      std::vector<std::pair<bool, bool>> colours;
      for (const Span shift : axis.shifts) {
        if (piece.seam && shift.crosses(*piece.seam))
          colours.emplace_back(piece.red_on_the_left(shift), piece.red_on_the_right(shift));
      }
      return sorted_unique(colours).size() == 4;
    });
  });
  return sets;
}

AnyProblem needing_step(Draw& draw, std::size_t index) {
  static const std::vector<ShiftSet> sets = sets_that_walk();
  const std::vector<std::string> wanted = {seam_steps.at(index % seam_steps.size())};
  for (int tries = 1;; ++tries) {
    Instance instance = small_tight_instance(draw, draw.among(sets));
    if (draw.percent(50)) {  // A few jobs twice each make bundles, as do the idle machines.
      instance.jobs.resize(std::min(instance.jobs.size(), 1 + draw.below(4)));
      const std::vector<Job> once = instance.jobs;
      instance.jobs.insert(instance.jobs.end(), once.begin(), once.end());
    }
    try {
      if (tries == 20'000 || steps_needed(instance) == wanted) return instance;
    } catch (const std::logic_error&) {
      return instance;  // The test will report it.
    }
  }
}

}  // namespace

Claim seam_claim(const std::function<Seam::Joined(const Seam&)>& join) {
  const auto test = [join](const AnyProblem& any) {
    const auto& instance = std::get<Instance>(any);
    Finding finding = test_solver(
        any, solve_by_dichotomy(RankedInstance(instance), Budget(), solve_by_search, join),
        ask_both(any), true);
    finding.reached = steps_needed(instance);
    return finding;
  };
  const auto admits = [](const AnyProblem& any) {
    return problem_of(any) == Problem::scs && !uses_licences(std::get<Instance>(any));
  };
  return {"solve-seam", needing_step, test, admits, 120, {seam_steps.begin(), seam_steps.end()}};
}

}  // namespace shiftclass::verify
