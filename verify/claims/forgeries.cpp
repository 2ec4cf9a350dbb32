#include "verify/claims/forgeries.hpp"

#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"
#include "shiftclass/solve.hpp"

namespace shiftclass::verify {
namespace {

Certificate of_tree(const Instance& instance, std::vector<TreeNode> tree) {
  return {{Part{.jobs = indices(instance.jobs.size()), .tree = std::move(tree)}}};
}

// Each shift charges 1 at the start of every job, and earns nothing, by a price that no job pays.
Leaf with_negative_prices(const Instance& instance) {
  std::vector<Rational> times;
  for (const Job& job : instance.jobs) times.push_back(job.start);
  std::vector<Price> prices;
  for (const Rational& time : sorted_unique(times)) prices.push_back({time, 1});
  if (!prices.empty())
    prices.insert(prices.begin(), {prices.front().at - 1, -Rational(prices.size())});
  Leaf leaf;
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) leaf.prices.push_back({z, prices});
  return leaf;
}

void add_from_other_instances(const Instance& instance, std::vector<Certificate>& forged) {
  Instance harder = instance;
  for (Shift& shift : harder.shifts) shift.cost = (2 * shift.cost) + 1;
  for (int round = 0; round < 3; ++round) {
    if (const auto certificate = solve(harder).certificate) forged.push_back(*certificate);
    for (Shift& shift : harder.shifts)
      shift.machines = std::clamp<std::int64_t>(shift.machines - 1, 0, 1);
  }
}

void damage_node(Draw& draw, TreeNode& node) {
  const auto nudge = [&](Rational& x) {
    x = draw.one_of<Rational>({0, -x, x + 1, x - 1, 2 * x, x / 2, x * 1000});
  };
  if (node.branch) {
    node.branch->at_most += draw.between(-2, 2);
    if (draw.percent(30)) node.branch->jobs.push_back(draw.below(8));
    if (draw.percent(30)) node.branch->shifts.push_back(draw.below(4));
    return;
  }
  Leaf& leaf = node.leaf;
  if (draw.percent(20)) nudge(leaf.weight);
  if (draw.percent(20)) leaf.multipliers.emplace_back(draw.between(-1, 3));
  if (draw.percent(20) && !leaf.multipliers.empty()) nudge(draw.among(leaf.multipliers));
  if (draw.percent(20))
    leaf.prices.push_back({draw.below(5), {{draw.between(0, 8), draw.between(-1, 3)}}});
  if (leaf.prices.empty()) return;
  std::vector<Price>& prices = draw.among(leaf.prices).prices;
  if (draw.percent(20)) draw.shuffle(prices);
  if (!prices.empty()) nudge(draw.percent(70) ? draw.among(prices).price : draw.among(prices).at);
}

}  // namespace

std::vector<Schedule> altered_schedules(const Instance& instance, const Schedule& schedule) {
  std::vector<Schedule> altered = {schedule};
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) {
    Schedule without = schedule;
    std::erase_if(without, [&](const Placement& placement) { return placement.job == j; });
    altered.push_back(without);
    for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
      for (const std::int64_t machine : {0, 1, 2, 3}) {
        altered.emplace_back(without).push_back({j, z, machine});
        altered.emplace_back(schedule).push_back({j, z, machine});
      }
    }
  }
  return altered;
}

std::vector<Certificate> forged_certificates(const Instance& instance, const Certificate& honest) {
  const auto on_machines = [](std::int64_t at_most) {
    return TreeNode{.branch = Branch{{}, {0}, at_most}};
  };
  const auto leaf_with = [](int multiplier) {
    return TreeNode{.leaf = {.multipliers = {multiplier}}};
  };
  const std::int64_t too_many = std::ssize(instance.jobs) + 1;
  std::vector<Certificate> forged = {
      honest,
      {},
      of_tree(instance, {}),
      of_tree(instance, {TreeNode{}}),
      of_tree(instance, {{.leaf = with_negative_prices(instance)}}),
      of_tree(instance, {{.leaf = {.weight = -1}}}),
      of_tree(instance,
              {on_machines(-1), leaf_with(1)}),  // The side with the schedules is missing.
      of_tree(instance, {on_machines(too_many), leaf_with(-1), leaf_with(1)}),
  };
  Certificate& twice = forged.emplace_back(honest);
  twice.parts.insert(twice.parts.end(), honest.parts.begin(), honest.parts.end());
  // A job that is listed many times pays many times.
  for (std::size_t j = 0; j < std::min<std::size_t>(instance.jobs.size(), 1); ++j) {
    Part part{.jobs = std::vector((too_many * instance.shifts.size()) + 1, j),
              .tree = {TreeNode{}}};
    for (std::size_t z = 0; z < instance.shifts.size(); ++z)
      part.tree[0].leaf.prices.push_back({z, {{instance.jobs[j].start, 1}}});
    forged.push_back({{part}});
  }
  add_from_other_instances(instance, forged);
  return forged;
}

Certificate damaged(Draw& draw, Certificate certificate) {
  if (certificate.parts.empty())
    certificate.parts.push_back({.jobs = {0}, .tree = {{.leaf = {.weight = 1}}}});
  Part& part = draw.among(certificate.parts);
  const auto remove_one = [&](auto& items) {
    if (!items.empty())
      items.erase(items.begin() + static_cast<std::ptrdiff_t>(draw.below(items.size())));
  };
  switch (draw.below(9)) {
    case 0:
      remove_one(part.jobs);
      break;
    case 1:
      part.jobs.push_back(draw.below(16));
      break;
    case 2:
      remove_one(part.tree);
      break;
    case 3:
      part.tree.insert(part.tree.begin(),
                       {.branch = Branch{{draw.below(8)}, {draw.below(4)}, draw.between(-1, 1)}});
      break;
    case 4:
      part.costs.push_back({draw.below(4), draw.between(-1, 3)});
      break;
    default:
      if (!part.tree.empty()) damage_node(draw, draw.among(part.tree));
  }
  return certificate;
}

std::vector<Result> false_claims(const Instance& instance, const Result& truth) {
  if (!truth.schedule) return {};
  std::vector<Result> claims = {{.status = Status::infeasible}};
  if (!truth.value) return claims;
  const Rational hair = Rational::parse("1e-50");
  claims.push_back({.bound = *truth.value + (instance.problem == Problem::mscs ? -hair : hair)});
  for (std::size_t i = 0; i < truth.schedule->size() && claims.size() < 3; ++i) {
    Schedule worse = *truth.schedule;
    if (instance.problem == Problem::mscs) {
      worse.erase(worse.begin() + static_cast<std::ptrdiff_t>(i));
    } else {
      worse[i].machine = std::ssize(worse) + 1;
    }
    if (value_of(instance, worse) != truth.value)
      claims.push_back(result_with(instance, std::move(worse)));
  }
  return claims;
}

}  // namespace shiftclass::verify
