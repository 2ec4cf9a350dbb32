// Wrong readings of the rules of format 3, in the solver and in the checkers.
#include "verify/claims/duty_claims.hpp"
#include "verify/mutants/mutants.hpp"

namespace shiftclass::verify {
namespace {

// The solver gets the rota as `change` leaves it.
Claim solver_misreading(const char* name, NewerRule rule,
                        const std::function<void(Rota&)>& change) {
  return named(name, newer_rule_claim(rule, [change](Rota rota) {
                 change(rota);
                 return solve_rota(rota);
               }));
}

std::function<void(Rota&)> each_limit(const std::function<void(WorkLimit&)>& change) {
  return [change](Rota& rota) {
    for (ShiftRules& shift : rota.rules.shifts) std::ranges::for_each(shift.limits, change);
  };
}

std::function<void(Rota&)> each_job(const std::function<void(JobRules&)>& change) {
  return [change](Rota& rota) { std::ranges::for_each(rota.rules.jobs, change); };
}

// Just less, so that a duty that meets the limit exactly is refused.
std::function<void(Rota&)> strictly(std::optional<Rational> WorkLimit::* part, int sign) {
  return each_limit([=](WorkLimit& limit) {
    if (std::optional<Rational>& own = limit.*part; own > 0) *own += Rational(sign, 100);
  });
}

Claim best_duty_misreading(const char* name,
                           const std::function<void(duties::Model&, duties::DutyGains&)>& change) {
  return named(name,
               best_duty_claim([change](duties::Model model, const duties::Worker& worker,
                                        duties::DutyGains gains, duties::Allowance& allowance) {
                 change(model, gains);
                 return duties::best_duty(model, worker, gains, allowance);
               }));
}

Claim best_duty_with(const char* name, const std::function<void(duties::Limit&)>& change) {
  return best_duty_misreading(name, [change](duties::Model&, duties::DutyGains& gains) {
    std::ranges::for_each(gains.limits, change);
  });
}

Claim duty_checker_skipping(const char* name, const char* breach) {
  return named(name, duty_checker_claim([breach](const Rota& rota, const Result& result) {
                 const Verdict verdict = check_rota(rota, result);
                 return verdict.reason.find(breach) == std::string::npos ? verdict : Verdict{true};
               }));
}

}  // namespace

std::vector<Claim> duty_mutants() {
  using enum NewerRule;
  using duties::Limit;
  return {
      solver_misreading("work-below-the-cap", work, strictly(&WorkLimit::work, -1)),
      solver_misreading("work-in-the-whole-plan", work, each_limit([](WorkLimit& limit) {
                          limit.begin = limit.end = std::nullopt;
                        })),
      solver_misreading("jobs-one-more", jobs, each_limit([](WorkLimit& limit) {
                          limit.jobs = limit.jobs.value_or(9) + 1;
                        })),
      solver_misreading("spread-below-the-limit", spread, strictly(&WorkLimit::spread, -1)),
      solver_misreading("run-below-the-limit", run, strictly(&WorkLimit::run, -1)),
      solver_misreading("pause-must-be-longer", run, strictly(&WorkLimit::pause, 1)),
      solver_misreading("rest-must-be-longer", rest, strictly(&WorkLimit::rest, 1)),
      solver_misreading("rest-for-a-job-at-the-end", rest, strictly(&WorkLimit::end, 1)),
      solver_misreading("travel-from-where-a-job-starts", travel,
                        each_job([](JobRules& job) { job.end_place.clear(); })),
      solver_misreading(
          "travel-free-where-unlisted", travel,
          [](Rota& rota) { rota.rules.other_travel = rota.rules.other_travel.value_or(Trip{}); }),
      solver_misreading("travel-the-other-way", travel,
                        [](Rota& rota) {
                          for (Travel& way : rota.rules.travel) std::swap(way.from, way.to);
                        }),
      solver_misreading("travel-at-no-cost", travel_cost,
                        [](Rota& rota) { rota = without_newer_rule(rota, travel_cost); }),
      solver_misreading("buffer-and-then-the-gap", buffer,
                        [](Rota& rota) {
                          for (JobRules& job : rota.rules.jobs) job.buffer += rota.rules.gap;
                        }),
      solver_misreading("level-must-be-higher", level,
                        each_job([](JobRules& job) { job.level *= Rational(101, 100); })),
      solver_misreading("skills-only-the-first", skills, each_job([](JobRules& job) {
                          job.crew.resize(std::min<std::size_t>(1, job.crew.size()));
                        })),
      best_duty_with("best-duty-works-less",
                     [](Limit& limit) { limit.work -= limit.work == duties::never ? 0 : 1; }),
      best_duty_with("best-duty-pauses-longer", [](Limit& limit) { limit.pause *= 2; }),
      best_duty_with("best-duty-rests-longer", [](Limit& limit) { limit.rest *= 2; }),
      best_duty_misreading(
          "best-duty-pools-too-soon",
          [](duties::Model& model, duties::DutyGains&) { model.worst_way = {0, 0}; }),
      duty_checker_skipping("check-duties-skips-work", "for \"work\""),
      duty_checker_skipping("check-duties-skips-jobs", "for \"jobs\""),
      duty_checker_skipping("check-duties-skips-spread", "for \"spread\""),
      duty_checker_skipping("check-duties-skips-run", "for \"run\""),
      duty_checker_skipping("check-duties-skips-rest", "for \"rest\""),
      duty_checker_skipping("check-duties-skips-travel", "time to travel"),
      duty_checker_skipping("check-duties-skips-missing-ways", "cannot be reached"),
      duty_checker_skipping("check-duties-skips-level", "below its level"),
      duty_checker_skipping("check-duties-skips-skills", "each skill"),
      duty_checker_skipping("check-duties-skips-the-bound", "proves a bound of"),
      duty_checker_skipping("check-duties-skips-signs", "negative weight"),
      duty_checker_skipping("check-duties-skips-farkas", "the weight 0"),
  };
}

}  // namespace shiftclass::verify
