// Each leaf is a Lagrangian relaxation, in which every job and every machine chooses for itself.
// docs/duties.md has the inequality.
#include "planner/duties/check/proved_bound.hpp"

#include <set>

#include "lib/certificate/checker.hpp"

namespace shiftclass::duties {
namespace {

using checker::require;

constexpr std::size_t deepest_tree = 100'000;

// A branch on the way to a leaf.
struct Decision {
  const DutyBranch* branch = nullptr;
  std::set<std::size_t> shifts{};
  bool is_first = true;

  [[nodiscard]] bool forbids() const { return is_first && branch->at_most <= 0; }
};

class LeafCheck {
 public:
  // The leaf's numbers are divided by their greatest common divisor, which changes no bound.
  LeafCheck(const Model& model, const DutyLeaf& leaf, const std::vector<Decision>& path)
      : model_(&model), leaf_(&leaf), path_(&path) {
    require(leaf.prices.size() <= model.seats.size(),
            "a leaf has more prices than there are seats");
    require(leaf.multipliers.size() <= path.size(), "a leaf has more multipliers than branches");
    std::vector<Rational> numbers = leaf.multipliers;
    numbers.push_back(leaf.weight * model.value_unit);
    for (const RelaxedLimit& relaxed : leaf.relaxed) {
      numbers.insert(numbers.end(),
                     {relaxed.work.value_or(0) * model.time_unit, relaxed.jobs.value_or(0)});
      require(relaxed_.try_emplace({relaxed.shift, relaxed.limit}, &relaxed).second,
              "a leaf relaxes one limit twice");
    }
    require(std::ranges::min(numbers) >= 0,
            "a leaf has a negative weight, multiplier or price of a limit");
    numbers.insert(numbers.end(), leaf.prices.begin(), leaf.prices.end());
    unit_ = gcd(std::move(numbers));
    if (unit_ == 0) unit_ = 1;
    weight_ = leaf.weight * model.value_unit / unit_;
    for (const Rational& price : leaf.prices) prices_.push_back(price / unit_);
    prices_.resize(model.seats.size());
  }

  [[nodiscard]] std::optional<Rational> bound(Allowance& allowance, const BestDuty& best) const {
    Rational total;
    for (const ModelJob& job : model_->jobs) {
      Rational gain = weight_ * job.value;
      for (const int seat : job.seats) gain -= prices_[seat];
      const bool has_nobody =
          std::ranges::any_of(job.seats, [&](int s) { return model_->seats[s].workers.empty(); });
      if (job.is_required && has_nobody) return std::nullopt;
      if (job.is_required || (gain > 0 && !has_nobody)) total += gain;
    }
    for (std::size_t depth = 0; depth < path_->size(); ++depth) {
      const Decision& decision = (*path_)[depth];
      total -= gain_of(depth) * (Rational(decision.branch->at_most) + (decision.is_first ? 0 : 1));
    }
    std::map<std::pair<int, std::vector<Rational>>, Rational>
        known;  // Twins often have the same terms.
    for (int w = 0; w < std::ssize(model_->workers); ++w) {
      const Worker& worker = model_->workers[w];
      const auto [entry, is_new] = known.try_emplace({worker.twin, terms_of(worker)});
      if (is_new) entry->second = gain_of_machine(w, allowance, best);
      total += entry->second * worker.machines;
    }
    if (weight_ > 0) return (total / weight_).floor();
    require(total < 0, "a leaf with the weight 0 does not prove that it holds no plan");
    return std::nullopt;
  }

 private:
  // Of each thing that the branch counts.
  [[nodiscard]] Rational gain_of(std::size_t depth) const {
    const Rational multiplier =
        depth < leaf_->multipliers.size() ? leaf_->multipliers[depth] / unit_ : 0;
    return (*path_)[depth].is_first ? -multiplier : multiplier;
  }

  [[nodiscard]] const RelaxedLimit& relaxation(const Worker& worker, std::size_t k) const {
    static const RelaxedLimit none;
    const auto found = relaxed_.find(worker.origins[k]);
    return found == relaxed_.end() ? none : *found->second;
  }

  // All that the leaf and its branches say of this worker.
  [[nodiscard]] std::vector<Rational> terms_of(const Worker& worker) const {
    std::vector<Rational> terms;
    terms.reserve(path_->size() + (3 * worker.limits.size()));
    for (const Decision& decision : *path_) terms.emplace_back(decision.shifts.count(worker.name));
    for (std::size_t k = 0; k < worker.limits.size(); ++k) {
      const RelaxedLimit& relaxed = relaxation(worker, k);
      terms.insert(terms.end(), {relaxed.work.value_or(-1), relaxed.jobs.value_or(-1),
                                 relaxed.drops_run ? 1 : 0});
    }
    return terms;
  }

  // What one machine earns, before the numbers are known to be small.
  struct Earnings {
    std::optional<Rational> of_hiring{};
    std::vector<std::optional<Rational>> of_seat{};
    std::map<std::pair<int, int>, std::optional<Rational>> of_succession{};
    std::vector<Limit> limits{};
  };

  void charge_for_limits(const Worker& worker, Earnings& earnings) const {
    for (std::size_t k = 0; k < worker.limits.size(); ++k) {
      Limit& limit = earnings.limits[k];
      const RelaxedLimit& relaxed = relaxation(worker, k);
      Rational of_work;
      Rational of_job;
      Rational allowed;
      if (relaxed.work && limit.work != never) {
        of_work = *relaxed.work * model_->time_unit / unit_;
        allowed += of_work * std::exchange(limit.work, never);
      }
      if (relaxed.jobs && limit.jobs != never) {
        of_job = *relaxed.jobs / unit_;
        allowed += of_job * std::exchange(limit.jobs, never);
      }
      if (relaxed.drops_run) limit.run = never, limit.pause = 0;
      add(earnings.of_hiring, allowed);
      for (std::size_t i = 0; i < worker.seats.size() && (of_work > 0 || of_job > 0); ++i) {
        const Seat& seat = model_->seats[worker.seats[i]];
        if (limit.holds(seat.start))
          add(earnings.of_seat[i], -((of_work * seat.length()) + of_job));
      }
    }
  }

  static void add(std::optional<Rational>& gain, const Rational& more) {
    if (gain) *gain += more;
  }

  void apply_branches(const Worker& worker, Earnings& earnings) const {
    for (std::size_t depth = 0; depth < path_->size(); ++depth) {
      const Decision& decision = (*path_)[depth];
      const auto& [shifts, seat, next, at_most] = *decision.branch;
      const auto own = std::ranges::find(worker.seats, seat ? static_cast<int>(*seat) : -1);
      if (seat && own == worker.seats.end()) continue;
      std::optional<Rational>* gain =
          seat ? &earnings.of_seat[own - worker.seats.begin()] : &earnings.of_hiring;
      if (!decision.shifts.contains(worker.name)) {
        // One of the branch's workers has the seat, and so no other has.
        if (seat && !decision.is_first && at_most >= 0) gain->reset();
        continue;
      }
      if (seat && next) gain = &earnings.of_succession.try_emplace({*seat, *next}, 0).first->second;
      add(*gain, gain_of(depth));
      if (decision.forbids()) gain->reset();
    }
  }

  // A machine that is not hired gains 0.
  [[nodiscard]] Rational gain_of_machine(int w, Allowance& allowance, const BestDuty& best) const {
    const Worker& worker = model_->workers[w];
    Earnings earnings{.of_hiring = -weight_ * worker.cost, .limits = worker.limits};
    for (const int s : worker.seats)
      earnings.of_seat.emplace_back(prices_[s] + (model_->seats[s].wish == w ? weight_ : 0));
    charge_for_limits(worker, earnings);
    apply_branches(worker, earnings);
    if (!earnings.of_hiring || worker.machines == 0) return 0;

    Rational size = weight_ * model_->worst_way.cost * worker.seats.size();
    const auto small = [&](const std::optional<Rational>& gain) -> std::optional<std::int64_t> {
      if (!gain) return std::nullopt;
      size += abs(*gain);
      return gain->to_integer();
    };
    DutyGains gains{.weight = small(weight_).value_or(0), .limits = std::move(earnings.limits)};
    for (const std::optional<Rational>& gain : earnings.of_seat)
      gains.of_seat.push_back(small(gain));
    for (const auto& [seats, gain] : earnings.of_succession)
      gains.of_succession[seats] = small(gain);
    require(size.to_integer().has_value(),
            "a leaf's numbers add up to more than 2^62 times their greatest common divisor");
    return std::max<Rational>(0, *earnings.of_hiring + best(*model_, worker, gains, allowance));
  }

  const Model* model_;
  const DutyLeaf* leaf_;
  const std::vector<Decision>* path_;
  std::map<std::pair<std::size_t, std::size_t>, const RelaxedLimit*> relaxed_;
  Rational unit_;
  Rational weight_;  // Of one unit of the model's objective.
  std::vector<Rational> prices_;
};

}  // namespace

std::optional<Rational> proved_bound(const Model& model, const DutyCertificate& certificate,
                                     Allowance allowance, const BestDuty& best) {
  std::optional<Rational> bound;
  std::vector<Decision> path;
  bool is_complete = false;
  for (const auto& [branch, leaf] : certificate.tree) {
    require(!is_complete, "the certificate's tree goes on after its last leaf");
    if (branch) {
      const auto exists = [&](const std::optional<std::size_t>& seat) {
        return !seat || *seat < model.seats.size();
      };
      require(exists(branch->seat) && exists(branch->next),
              "a branch names a seat that the rota does not have");
      require(branch->seat || !branch->next, "a branch has a next seat, and no seat before it");
      require(path.size() < deepest_tree, "the certificate's tree is too deep");
      path.push_back({&*branch, {branch->shifts.begin(), branch->shifts.end()}});
      continue;
    }
    const std::int64_t steps = std::min(allowance.steps, limits::duty_check_steps);
    Allowance own{steps, allowance.interrupt};
    bound = std::max(bound, LeafCheck(model, leaf, path).bound(own, best));
    allowance.steps -= steps - own.steps;
    while (!path.empty() && !path.back().is_first) path.pop_back();
    is_complete = path.empty();
    if (!is_complete) path.back().is_first = false;
  }
  require(is_complete, "the certificate's tree lacks a leaf");
  return bound;
}

}  // namespace shiftclass::duties
