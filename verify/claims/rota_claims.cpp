#include "verify/claims/rota_claims.hpp"

#include "lib/model/result.hpp"
#include "planner/solve/solve_rota.hpp"
#include "shiftclass/io.hpp"
#include "verify/oracles/rota_oracle.hpp"

namespace shiftclass::verify {
namespace {

constexpr const char* rule_matters = "the rule changes the answer";

bool agree(Status status, const std::optional<Rational>& value, const Answer& truth) {
  return status == truth.status && value == truth.value;
}

bool matters(const Rota& rota, Rule rule, const Answer& truth) {
  const Answer without = ask_rota_oracle(without_rule(rota, rule));
  return !agree(without.status, without.value, truth);
}

Outcome outcome_in(const Rota& rota, const Answer& truth) {
  return outcome_of(rota.instance, truth.status, truth.value);
}

// Even cases are a yes, and odd ones a no that the rule has a part in.
Rota draw_rota(Draw& draw, Rule rule, std::size_t index) {
  for (int tries = 1;; ++tries) {
    Rota rota = small_rota(draw, rule, index % 8 < 2 ? 0 : 40);
    const Answer truth = ask_rota_oracle(rota);
    const bool suits =
        index % 2 == 0 ? outcome_in(rota, truth) == Outcome::yes && rota.instance.jobs.size() > 1
                       : matters(rota, rule, truth);
    if (suits || tries == 40) return rota;
  }
}

bool is_within_size(const rules::Reduced& reduced) {
  const auto& [instance, rules] = *reduced.rota;
  std::size_t seats = 0;
  std::size_t breaks = 0;
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) seats += rules_of_job(rules, j).people;
  for (const ShiftRules& shift : rules.shifts) breaks += shift.breaks.size();
  const std::size_t helpers = instance.problem == Problem::mscs ? seats + instance.jobs.size() : 0;
  return reduced.target.jobs.size() <= seats + helpers &&
         reduced.target.shifts.size() <= instance.shifts.size() + breaks + helpers;
}

// The solver finds one best schedule of the target. Z3 finds others, where the target is small.
std::string fault_in_lifting(const rules::Reduced& reduced, const Answer& truth) {
  if (truth.status == Status::infeasible || reduced.target.jobs.size() > 6) return {};
  const Rational optimum = truth.value.value_or(0);
  const Answer answer = ask_z3(reduced.target, {.hint = optimum + reduced.offset, .solutions = 3});
  if (answer.status != truth.status || answer.value.value_or(0) != optimum + reduced.offset)
    return "Z3 says of the target " + describe(answer.status, answer.value) + ", with the offset " +
           reduced.offset.str();
  for (const Result& solution : answer.solutions) {
    if (worth_in_rota(*reduced.rota,
                      lift_schedule(reduced, solution.schedule.value_or(Schedule{}))) != optimum)
      return "a best schedule of the target lifts to one that breaks a rule, or is worse";
  }
  return {};
}

Finding test_rule(const Rota& rota, Rule rule, const std::vector<rules::Step>& steps) {
  const Answer truth = ask_rota_oracle(rota);
  const Result result =
      uses_rules(rota.rules) ? rules::solve_through(rota, {}, steps) : solve(rota.instance);
  if (!agree(result.status, result.value, truth)) {
    return {.fault = "the reduction gives " + describe(result.status, result.value) +
                     ", and the oracle " + describe(truth.status, truth.value)};
  }
  if (result.schedule && worth_in_rota(rota, *result.schedule) != truth.value.value_or(0))
    return {.fault = "the lifted schedule breaks a rule, or has another value"};
  const rules::Reduced reduced = reduce_rota(rota, steps);
  if (!is_within_size(reduced)) return {.fault = "the target is past its size bound"};
  if (std::string fault = fault_in_lifting(reduced, truth); !fault.empty())
    return {.fault = std::move(fault)};
  Finding finding{outcome_in(rota, truth)};
  if (matters(rota, rule, truth)) finding.reached = {rule_matters};
  return finding;
}

// The schedule with one placement left out, repeated or moved.
std::vector<Schedule> schedules_near(const Rota& rota, const Schedule& schedule) {
  std::vector<Schedule> near = {schedule};
  for (std::size_t i = 0; i < schedule.size(); ++i) {
    std::erase(near.emplace_back(schedule), schedule[i]);
    for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
      for (const std::int64_t machine : {1, 2}) {
        near.emplace_back(schedule)[i] = {schedule[i].job, z, machine};
        near.emplace_back(schedule).push_back({schedule[i].job, z, machine});
      }
    }
  }
  return near;
}

Finding test_checker(const Rota& rota, const RotaChecker& checker) {
  const Answer truth = ask_rota_oracle(rota);
  const Rota stored = parse_rota(rota_to_json(rota));
  if (const Verdict verdict =
          checker(stored, parse_rota_result(rota_result_to_json(solve_rota(rota), rota), stored));
      !verdict.valid)
    return {.fault = "the stored result fails its check: " + verdict.reason};
  std::vector<Rota> others = {rota, rota};
  others[1].rules.gap += 1;
  for (std::size_t rule = 0; rule < rule_names.size(); ++rule)
    others.push_back(without_rule(rota, static_cast<Rule>(rule)));
  for (std::size_t k = 0; k < others.size(); ++k) {
    if (k > 0 && others[k] == rota) continue;
    const Result result = solve_rota(others[k]);
    if (checker(rota, result).valid && !agree(result.status, result.value, truth))
      return {.fault = "the false claim " + describe(result.status, result.value) + " is accepted"};
    if (!result.schedule) continue;
    if (std::string fault = fault_on_schedules(rota, *result.schedule, checker); !fault.empty())
      return {.fault = std::move(fault)};
  }
  return {outcome_in(rota, truth)};
}

}  // namespace

std::string fault_on_schedules(const Rota& rota, const Schedule& start,
                               const RotaChecker& checker) {
  for (Schedule& schedule : schedules_near(rota, start)) {
    const std::optional<Rational> worth = worth_in_rota(rota, schedule);
    Result result = rota_result_with(rota, std::move(schedule));
    result.status = Status::unknown;
    if (worth && result.value) result.value = worth;
    const Verdict verdict = checker(rota, result);
    if (verdict.valid != worth.has_value())
      return (verdict.valid ? "a schedule that breaks a rule is accepted: "
                            : verdict.reason + ", of a valid schedule: ") +
             rota_result_to_json(result, rota);
    if (result.value && (*result.value += 1, checker(rota, result).valid))
      return "a wrong value is accepted";
  }
  return {};
}

Claim rule_claim(Rule rule, const std::vector<rules::Step>& steps) {
  return {.name = "rule-" + std::string(rule_names.at(static_cast<std::size_t>(rule))),
          .must_reach = {rule_matters},
          .generate_rota = [rule](Draw& draw,
                                  std::size_t index) { return draw_rota(draw, rule, index); },
          .test_rota = [=](const Rota& rota) { return test_rule(rota, rule, steps); }};
}

Claim rota_checker_claim(const RotaChecker& checker) {
  return {.name = "check-rota",
          .generate_rota =
              [](Draw& draw, std::size_t index) {
                return draw_rota(draw, static_cast<Rule>(index % rule_names.size()), index);
              },
          .test_rota = [checker](const Rota& rota) { return test_checker(rota, checker); }};
}

}  // namespace shiftclass::verify
