#include "verify/claims/duty_claims.hpp"

#include <bit>
#include <set>

#include "shiftclass/io.hpp"
#include "verify/oracles/duty_oracle.hpp"
#include "verify/oracles/rota_oracle.hpp"

namespace shiftclass::verify {
namespace {

constexpr const char* newer_rule_matters = "the rule changes the answer";
constexpr std::array<const char*, 4> tree_parts = {"a branch on a seat", "a branch on a succession",
                                                   "a priced cap", "a leaf without a plan"};

bool is_answer(const Result& result, const Answer& truth) {
  return result.status == truth.status && result.value == truth.value;
}

bool changes_answer(const Rota& rota, NewerRule rule, const Answer& truth) {
  const Answer without = ask_rota_oracle(without_newer_rule(rota, rule));
  return without.status != truth.status || without.value != truth.value;
}

// One case in four is a yes, and in the others the rule changes the answer.
Rota draw_newer_rota(Draw& draw, NewerRule rule, std::size_t index) {
  for (int tries = 1;; ++tries) {
    Rota rota = small_newer_rota(draw, rule, index % 3 == 0 ? 0 : 30,
                                 rule >= NewerRule::buffer && index % 4 != 1);
    const Answer truth = ask_rota_oracle(rota);
    const bool is_yes = outcome_of(rota.instance, truth.status, truth.value) == Outcome::yes &&
                        rota.instance.jobs.size() > 1;
    if (tries == 60 || (index % 4 == 0 ? is_yes : changes_answer(rota, rule, truth))) return rota;
  }
}

std::string fault_of_result(const Rota& rota, const Result& result, const Answer& truth) {
  if (!is_answer(result, truth))
    return "the solver gives " + describe(result.status, result.value) + ", and the oracle " +
           describe(truth.status, truth.value);
  if (result.schedule && worth_in_rota(rota, *result.schedule) != truth.value.value_or(0))
    return "the schedule breaks a rule, or has another value";
  const Rota stored = parse_rota(rota_to_json(rota));
  const Verdict verdict =
      check_rota(stored, parse_rota_result(rota_result_to_json(result, rota), stored));
  return verdict.valid ? "" : "the stored result fails its check: " + verdict.reason;
}

std::vector<std::string> parts_of_tree(const Result& result) {
  std::set<std::string> parts;
  if (!result.certificate || !result.certificate->duties) return {};
  for (const auto& [branch, leaf] : result.certificate->duties->tree) {
    if (branch && branch->seat) parts.insert(tree_parts[branch->next ? 1 : 0]);
    if (std::ranges::any_of(leaf.relaxed, [](const RelaxedLimit& limit) { return limit.work > 0; }))
      parts.insert(tree_parts[2]);
    if (!branch && leaf.weight == 0) parts.insert(tree_parts[3]);
  }
  return {parts.begin(), parts.end()};
}

// The jobs' values serve as gains, less 3 so that some are negative.
Finding test_best_duty(const Rota& rota, const duties::BestDuty& best) {
  Rota valued = rota;
  valued.instance.problem = Problem::mscs;
  for (Job& job : valued.instance.jobs) job.value -= 3;
  const duties::Model model = duties::duty_model(valued);
  bool takes_several = false;
  for (const duties::Worker& worker : model.workers) {
    const std::vector<std::optional<Rational>> costs = costs_of_sets(valued, worker.shift);
    std::pair<Rational, std::size_t> most;
    for (std::size_t set = 0; set < costs.size(); ++set) {
      Rational gain = -costs[set].value_or(0);
      for (std::size_t j = 0; (set >> j) > 0; ++j)
        gain += (set >> j) % 2 == 1 ? valued.instance.jobs[j].value : 0;
      if (costs[set]) most = std::max(most, {gain, set});
    }
    duties::DutyGains gains{.weight = 1, .limits = worker.limits};
    for (const int s : worker.seats)
      gains.of_seat.emplace_back(model.jobs[model.seats[s].job].value);
    duties::Allowance allowance;
    const Rational found = model.in_rota(best(model, worker, gains, allowance));
    if (found != most.first)
      return {.fault = "the best duty gains " + most.first.str() + ", and not " + found.str()};
    takes_several = takes_several || std::popcount(most.second) > 2;
  }
  return {takes_several ? Outcome::yes : Outcome::no};
}

// Each differs in one way.
std::vector<DutyCertificate> tampered(const DutyCertificate& genuine) {
  std::vector<DutyCertificate> forged = {genuine};
  for (std::size_t k = 0; k < std::min<std::size_t>(genuine.tree.size(), 5); ++k) {
    const auto node = [&]() -> DutyNode& { return forged.emplace_back(genuine).tree[k]; };
    const DutyNode& own = genuine.tree[k];
    forged.push_back({{own}});
    forged.emplace_back(genuine).tree.resize(k + 1);
    if (own.branch) {
      for (const std::int64_t at_most : {-1, 1})
        node().branch = {own.branch->shifts, own.branch->seat, own.branch->next,
                         own.branch->at_most + at_most};
      node().branch = {{}, own.branch->seat, own.branch->next, own.branch->at_most};
      continue;
    }
    node().leaf.weight = 0;
    node().leaf.weight = -own.leaf.weight;
    node().leaf.weight *= 2;
    node().leaf.prices.clear();
    for (Rational& multiplier : node().leaf.multipliers) multiplier = -multiplier - 1;
    for (RelaxedLimit& limit : node().leaf.relaxed)
      limit.work = -limit.work.value_or(0) - own.leaf.weight;
    for (RelaxedLimit& limit : node().leaf.relaxed) limit.work = limit.jobs = 10 * own.leaf.weight;
  }
  return forged;
}

std::string fault_on_forgeries(const Rota& rota, const Result& genuine,
                               const RotaChecker& checker) {
  if (!genuine.certificate || !genuine.certificate->duties || !genuine.value) return {};
  const Rational a_little = Rational(rota.instance.problem == Problem::scd ? 1 : -1, 1000);
  for (DutyCertificate& forged : tampered(*genuine.certificate->duties)) {
    const auto certificate = std::make_shared<const Certificate>(wrapped(std::move(forged)));
    if (checker(rota, {.status = Status::infeasible, .certificate = certificate}).valid ||
        checker(rota, {.bound = *genuine.value + a_little, .certificate = certificate}).valid)
      return "a forged certificate is accepted";
  }
  return {};
}

Finding test_duty_checker(const Rota& rota, const Answer& truth, const RotaChecker& checker) {
  std::vector<Rota> others = {rota, rota};
  others[1].rules.gap += 1;
  for (std::size_t rule = 0; rule < newer_rule_names.size(); ++rule)
    others.push_back(without_newer_rule(rota, static_cast<NewerRule>(rule)));
  for (std::size_t k = 0; k < others.size(); ++k) {
    if (k > 0 && others[k] == rota) continue;
    const Result result = solve_rota(others[k]);
    const bool is_accepted = checker(rota, result).valid;
    if (k == 0 && !is_accepted) return {.fault = "the solver's own result is rejected"};
    if (is_accepted && !is_answer(result, truth))
      return {.fault = "the false claim " + describe(result.status, result.value) + " is accepted"};
    std::string fault = k == 0 ? fault_on_forgeries(rota, result, checker) : "";
    if (fault.empty() && result.schedule)
      fault = fault_on_schedules(rota, *result.schedule, checker);
    if (!fault.empty()) return {.fault = std::move(fault)};
  }
  return {outcome_of(rota.instance, truth.status, truth.value)};
}

}  // namespace

Result solve_as_shipped(const Rota& rota) { return solve_rota(rota); }

Claim newer_rule_claim(NewerRule rule, const RotaSolver& solver) {
  const auto test = [=](const Rota& rota) {
    const Answer truth = ask_rota_oracle(rota);
    Finding finding{outcome_of(rota.instance, truth.status, truth.value),
                    fault_of_result(rota, solver(rota), truth)};
    if (changes_answer(rota, rule, truth)) finding.reached = {newer_rule_matters};
    return finding;
  };
  return {.name = "rule-" + std::string(newer_rule_names.at(static_cast<std::size_t>(rule))),
          .must_reach = {newer_rule_matters},
          .generate_rota = [rule](Draw& draw,
                                  std::size_t index) { return draw_newer_rota(draw, rule, index); },
          .test_rota = test};
}

Claim duty_tree_claim() {
  const auto test = [](const Rota& rota) {
    const Answer truth = ask_by_sets(rota);
    const Result result = solve_rota(rota);
    return Finding{outcome_of(rota.instance, truth.status, truth.value),
                   fault_of_result(rota, result, truth), parts_of_tree(result)};
  };
  // Every fourth case is drawn again until it needs a branch, and every eighth one on a succession.
  const auto generate = [](Draw& draw, std::size_t index) {
    for (int tries = 1;; ++tries) {
      Rota rota = crowded_rota(draw, index % 8 == 0 ? 100 : 20);
      if (index % 4 != 0 || tries == 100 ||
          std::ranges::count(parts_of_tree(solve_rota(rota)), tree_parts[index % 8 == 0 ? 1 : 0]) >
              0)
        return rota;
    }
  };
  return {.name = "solve-duties",
          .must_reach = {tree_parts.begin(), tree_parts.end()},
          .generate_rota = generate,
          .test_rota = test};
}

Claim best_duty_claim(const duties::BestDuty& best) {
  return {.name = "best-duty",
          .generate_rota = [](Draw& draw, std::size_t) { return crowded_rota(draw); },
          .test_rota = [best](const Rota& rota) { return test_best_duty(rota, best); }};
}

Claim duty_checker_claim(const RotaChecker& checker) {
  const auto generate = [](Draw& draw, std::size_t index) {
    const std::size_t kinds = newer_rule_names.size() + 1;
    return index % kinds == kinds - 1
               ? crowded_rota(draw)
               : draw_newer_rota(draw, static_cast<NewerRule>(index % kinds), index);
  };
  const auto test = [checker](const Rota& rota) {
    return test_duty_checker(
        rota, rota.instance.jobs.size() > 5 ? ask_by_sets(rota) : ask_rota_oracle(rota), checker);
  };
  return {.name = "check-duties", .generate_rota = generate, .test_rota = test};
}

}  // namespace shiftclass::verify
