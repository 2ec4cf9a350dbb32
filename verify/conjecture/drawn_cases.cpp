#include "verify/conjecture/drawn_cases.hpp"

#include <algorithm>

#include "lib/model/fit.hpp"
#include "shiftclass/classify.hpp"
#include "verify/claims/claim.hpp"
#include "verify/conjecture/source_cases.hpp"
#include "verify/generators/climbs.hpp"
#include "verify/generators/number_edges.hpp"

namespace shiftclass::verify {
namespace {

// Of so many drawn cases one is a gadget, two are climbed to, three are large, and twelve have
// numbers at the edges of machine arithmetic.
constexpr std::uint64_t round_of = 60;
constexpr int modest_t = 4;

Instance random_case(Draw& draw, Problem problem, const ShiftSet& shifts) {
  if (draw.percent(30)) {
    Instance instance = small_instance(draw, {problem, shifts});
    instance.shifts.resize(shifts.size());  // It may have repeated one.
    return instance;
  }
  TightShape shape{shifts, {}, draw.between(2, 4), draw.between(0, 4), draw.between(1, 3)};
  for (std::size_t z = 0; z < shifts.size(); ++z)
    shape.machines.push_back(draw.one_of({1, 1, 1, 2, 2, 3}));
  Instance instance = posed_as(draw, problem, tight_instance(draw, shape));
  if (draw.percent(30)) instance.jobs.resize(draw.below(instance.jobs.size()) + 1);
  return instance;
}

}  // namespace

DrawnCases::DrawnCases(const Hunt& hunt, ShiftSet shifts, bool reaches_number_edges)
    : hunt_(&hunt), shifts_(std::move(shifts)), reaches_number_edges_(reaches_number_edges) {
  const Classification found = classify(shifts_);
  for (std::size_t k = 0; found.triangle && k < 3; ++k)
    triangle_.push_back(shifts_[found.triangle->at(k)]);
  if (hunt.problem == Problem::scd && hunt.equal_amounts) {
    if (maximal_triangle(shifts_)) chain_ = equal_costs_hardness_chain(shifts_);
  } else if (hunt.problem == Problem::mscs ? found.edge.has_value() : found.triangle.has_value()) {
    chain_ = hardness_chain(hunt.problem, shifts_);
  }
}

int DrawnCases::most_of(const Hunt& hunt) {
  if (is_about_shifts(hunt.problem)) return hunt.jobs.value_or(300);
  return hunt.jobs.value_or(hunt.problem == Problem::own ? 8 : 7);
}

int DrawnCases::grown(const Hunt& hunt, std::uint64_t turn) {
  const int limit = most_of(hunt);
  return static_cast<int>(std::min<std::uint64_t>(limit, limit * (4 * turn) / hunt.cases));
}

bool DrawnCases::is_modest(const AnyProblem& instance) {
  const Size size = size_of(instance);
  const Problem problem = problem_of(instance);
  if (is_about_shifts(problem)) return size.jobs <= std::max<std::uint64_t>(8 * size.shifts, 14);
  return problem == Problem::own ||
         std::cmp_less_equal(size.jobs, problem == Problem::n3dm ? modest_t : SourceCases::modest);
}

AnyProblem DrawnCases::modest(Draw& draw) const {
  if (hunt_->problem != Problem::n3dm)
    return within_limits(random_case(draw, hunt_->problem, shifts_));
  const int t = draw.between(2, modest_t);
  return random_n3dm(draw, std::min(t, most_of(*hunt_)), draw.percent(60));
}

AnyProblem DrawnCases::at(Draw& draw, std::uint64_t turn) const {
  const bool matches = hunt_->problem == Problem::n3dm;
  const int most =
      std::min(most_of(*hunt_), std::max(grown(*hunt_, turn), matches ? modest_t : 40));
  const std::uint64_t kind = turn % round_of;
  if (matches && kind % 10 == 9) {
    const int t = draw.between((most + 1) / 2, most);
    return kind % 20 == 9 ? tangled_n3dm(draw, t) : random_n3dm(draw, t, draw.percent(60));
  }
  if (kind % 20 == 19) return within_limits(large(draw, most));
  if (!matches && kind % 30 == 14) return within_limits(climbed(draw));
  if (auto instance = kind == 47 ? gadget(draw, most) : std::nullopt)
    return within_limits(std::move(*instance));
  if (reaches_number_edges_ && turn >= 20 && (kind % 10 == 3 || kind % 10 == 6)) {
    AnyProblem instance = at_number_edges(draw, modest(draw), false);
    return matches ? instance : within_limits(std::move(instance));
  }
  // The first cases, and a fifth of the others, are a yes and a no by turns.
  if (hunt_->problem == Problem::scd || (turn >= 20 && turn % 10 >= 2)) return modest(draw);
  return balanced([&](Draw& own, std::size_t) { return modest(own); })(draw, turn);
}

AnyProblem DrawnCases::within_limits(AnyProblem any) const {
  auto& instance = std::get<Instance>(any);
  instance.jobs.resize(std::min<std::size_t>(instance.jobs.size(), most_of(*hunt_)));
  const bool hires = instance.problem == Problem::scd;
  for (Shift& shift : instance.shifts) {
    if (hunt_->machines && shift.machines != unlimited)
      shift.machines = std::min<std::int64_t>(shift.machines, *hunt_->machines);
    if (hunt_->equal_amounts && hires)
      std::tie(shift.cost, shift.machines) = std::pair(1, unlimited);
  }
  for (Job& job : instance.jobs) {
    if (hunt_->equal_amounts) job.value = 1;
  }
  return any;
}

Instance DrawnCases::large(Draw& draw, int most) const {
  const int shifts = static_cast<int>(shifts_.size());
  const int jobs = draw.percent(25) ? most : draw.between((most + 7) / 8, (most + 1) / 2);
  const int machines =
      std::clamp(jobs / (shifts * draw.between(2, 6)), 1, hunt_->machines.value_or(jobs));
  TightShape shape{shifts_, {}, (jobs / (shifts * machines)) + 2, draw.between(0, 2 * machines)};
  shape.grid = draw.between(1, 2 * shape.jobs_per_machine);
  for (int z = 0; z < shifts; ++z)
    shape.machines.push_back(draw.between((machines + 1) / 2, machines));
  return posed_as(draw, hunt_->problem, tight_instance(draw, shape));
}

Instance DrawnCases::climbed(Draw& draw) const {
  if (hunt_->problem != Problem::scs)
    return fractional_instance(draw, hunt_->problem, shifts_, hunt_->equal_amounts);
  if (!triangle_.empty() && draw.percent(70))
    return on_all_shifts(half_machine_instance(draw, triangle_));
  Instance instance = critical_instance(draw, shifts_);
  if (!instance.jobs.empty() && draw.percent(40)) instance.jobs.pop_back();
  return instance;
}

// The largest t that the limits allow, or a smaller one.
std::optional<Instance> DrawnCases::gadget(Draw& draw, int most) const {
  if (!chain_) return std::nullopt;
  int t = 2;
  while (6 * (t + 1) * (t + 1) <= most) ++t;
  for (t = draw.percent(50) ? t : draw.between(2, t); t >= 2; --t) {
    const N3dm numbers = draw.percent(70) ? tangled_n3dm(draw, t) : random_n3dm(draw, t, false);
    Instance instance = on_all_shifts(reduce(*chain_, numbers));
    const auto is_overstaffed = [&](const Shift& shift) {
      return shift.machines != unlimited && shift.machines > hunt_->machines.value_or(most);
    };
    if (std::ssize(instance.jobs) > most || std::ranges::any_of(instance.shifts, is_overstaffed))
      continue;
    draw.shuffle(instance.jobs);
    return instance;
  }
  return std::nullopt;
}

// With the shifts of the hunt, in its order, and with no names.
Instance DrawnCases::on_all_shifts(const Instance& instance) const {
  Instance whole{instance.problem, {}, instance.jobs};
  for (Job& job : whole.jobs) job.id.clear();
  for (const Interval& shift : shifts_)
    whole.shifts.push_back(
        {"", shift.begin, shift.end, instance.problem == Problem::scd ? unlimited : 0});
  for (const Shift& own : instance.shifts) {
    bool is_first = true;
    for (Shift& shift : whole.shifts) {
      if (shift.begin != own.begin || shift.end != own.end) continue;
      shift.cost = own.cost;
      if (std::exchange(is_first, false)) shift.machines = std::max(shift.machines, own.machines);
    }
  }
  return whole;
}

}  // namespace shiftclass::verify
