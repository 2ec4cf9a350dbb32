// The bounds by counting come first, and then the local search, which together settle many rotas.
// After that branch-and-price and the local search take turns. The turns are measured in work and
// not in time, so that a search that ends always gives the same answer.
#include "planner/duties/search.hpp"

#include "lib/certificate/checker.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "planner/duties/bounds/counting.hpp"
#include "planner/duties/check/proved_bound.hpp"
#include "planner/duties/tree/branch_and_price.hpp"
#include "planner/duties/tuning.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::duties {
namespace {

class Search {
 public:
  Search(const Model& model, const SolveOptions& options)
      : model_(&model), budget_(options), incumbent_(model) {}

  Outcome run(const Plan& start) && {
    incumbent_.offer({});
    incumbent_.offer(start);
    outcome_.certificate = {{{.leaf = {1}}}};
    outcome_.bound = proved_bound(*model_, outcome_.certificate);
    for (DutyLeaf& leaf : counting_leaves(*model_)) {
      if (!is_settled())
        offer(DutyCertificate{{{.leaf = std::move(leaf)}}}, {tuning::steps_of_a_quick_check});
    }
    if (!is_settled()) take_turns();
    if (incumbent_.objective()) outcome_.plan = incumbent_.plan();
    outcome_.is_settled = is_settled();
    return std::move(outcome_);
  }

 private:
  [[nodiscard]] bool is_settled() const {
    const std::optional<std::int64_t>& objective = incumbent_.objective();
    return !outcome_.bound || (objective && *objective >= *outcome_.bound);
  }

  // Keeps the certificate if the checker finds that it proves more. Returns whether it was checked.
  bool offer(const std::optional<DutyCertificate>& certificate, const Allowance& allowance) try {
    if (!certificate) return false;
    const std::optional<Rational> bound = proved_bound(*model_, *certificate, allowance);
    if (bound < outcome_.bound)
      std::tie(outcome_.bound, outcome_.certificate) = std::pair(bound, *certificate);
    return true;
  } catch (const checker::Rejection&) {
    return false;
  }

  void report() {
    if (!budget_.options().progress || budget_.elapsed() < next_report_) return;
    next_report_ = budget_.elapsed() + tuning::seconds_between_reports;
    Progress now{.nodes = tree_ ? tree_->nodes() : 0};
    if (has_objective(model_->problem)) {
      const double unit = model_->in_rota(1).to_double();
      if (const std::optional<std::int64_t>& objective = incumbent_.objective())
        now.value = unit * static_cast<double>(*objective);
      now.bound = unit * best_bound();
    }
    budget_.options().progress(now);
  }

  [[nodiscard]] double best_bound() const {
    const double checked = outcome_.bound.value_or(0).to_double();
    return std::min(checked,
                    ColumnGeneration::rounded(tree_ ? tree_->bound().value_or(checked) : checked));
  }

  // Returns whether to go on.
  bool anneal_until(Annealing& annealing, std::int64_t moves) {
    for (report(); moves_ < moves + earned_moves_ && !is_settled() && !budget_.spent(); report()) {
      const std::optional<std::int64_t> before = incumbent_.objective();
      annealing.run(tuning::moves_a_turn,
                    std::llround(std::max(best_bound(), -static_cast<double>(never))));
      moves_ += tuning::moves_a_turn;
      // A cheaper hire is often followed by another, where a linear programme would be slow to
      // help.
      if (model_->problem == Problem::scd && model_->worst_way.cost == 0 &&
          incumbent_.objective() > before)
        earned_moves_ =
            std::max(earned_moves_,
                     moves_ + (tuning::first_moves_a_seat * std::ssize(model_->seats)) - moves);
    }
    return !is_settled() && !budget_.spent();
  }

  // Where the root will take long, its first bound is checked while there is time for that.
  void certify_early(const BranchAndPrice& tree) {
    if (model_->seats.size() < tuning::seats_for_a_slow_root ||
        best_bound() >= outcome_.bound.value_or(0).to_double())
      return;
    const double seconds =
        std::min(tuning::seconds_of_an_early_check,
                 budget_.remaining().time_limit.value_or(tuning::seconds_of_an_early_check));
    offer(tree.certificate(true),
          {std::llround(seconds * tuning::check_steps_a_second), budget_.options().interrupt});
  }

  // At a limit the check must be short. If that is not enough for the whole tree, the root's bound
  // stands.
  void certify(const BranchAndPrice& tree) {
    if (is_settled() || (tree.is_closed() && offer(tree.certificate(false),
                                                   {.interrupt = budget_.options().interrupt})))
      return;
    const std::atomic<bool>* interrupt = budget_.options().interrupt;
    const double seconds = interrupt != nullptr && *interrupt ? 0 : budget_.elapsed();
    const std::int64_t steps =
        tuning::steps_of_a_last_check + std::llround(seconds * tuning::last_check_steps_a_second);
    for (const bool only_root : {true, false}) {
      if (best_bound() < outcome_.bound.value_or(0).to_double() && (only_root || tree.nodes() > 1))
        offer(tree.certificate(only_root), {steps});
    }
  }

  void take_turns() {
    Annealing annealing(*model_, incumbent_, budget_);
    const std::int64_t first_moves = tuning::first_moves_a_seat * std::ssize(model_->seats);
    if (!anneal_until(annealing, first_moves)) return;
    const std::optional<Network> network = network_of(*model_);
    if (network) {
      const auto between_rounds = [&] {
        return anneal_until(annealing, first_moves + (tree_->work() / tuning::work_for_a_move));
      };
      BranchAndPrice& tree =
          tree_.emplace(*model_, *network, incumbent_, annealing, budget_, between_rounds);
      tree.start(outcome_.certificate.tree.front().leaf);
      certify_early(tree);
      while (between_rounds() && tree.step()) {
      }
      certify(tree);
      tree_.reset();
    }
    anneal_until(annealing, moves_ + (tuning::last_moves_a_seat * std::ssize(model_->seats)));
  }

  const Model* model_;
  Budget budget_;
  Incumbent incumbent_;
  Outcome outcome_;
  std::optional<BranchAndPrice> tree_;
  std::int64_t moves_ = 0;
  std::int64_t earned_moves_ = 0;
  double next_report_ = 0;
};

}  // namespace

Outcome search(const Model& model, const SolveOptions& options, const Plan& start) {
  return Search(model, options).run(start);
}

Result solve_duties(const Rota& rota, const Model& model, const SolveOptions& options) {
  if (options.threads < 1) throw InputError("threads", "must be at least 1");
  if (options.method != "auto" && options.method != "branch-and-bound")
    throw InputError("method " + quote(options.method),
                     "does not apply to a rota with limits or travel; leave it out");
  Outcome outcome = search(model, options);
  Result result;
  if (outcome.plan) result = rota_result_with(rota, schedule_of(rota, model, *outcome.plan));
  if (!outcome.bound) result.status = Status::infeasible;
  if (!outcome.is_settled) result.status = Status::unknown;
  if (!outcome.is_settled && outcome.bound && has_objective(model.problem))
    result.bound = model.in_rota(*outcome.bound);
  if (!outcome.bound || has_objective(model.problem))
    result.certificate =
        std::make_shared<const Certificate>(wrapped(std::move(outcome.certificate)));
  result.method = "branch-and-price";
  return result;
}

}  // namespace shiftclass::duties
