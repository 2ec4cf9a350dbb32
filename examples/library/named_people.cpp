// Two named people, a job for both of them, and a gap between one person's jobs.
#include <iostream>

#include <shiftclass/rota.hpp>

int main() {
  using namespace shiftclass;
  Rota rota;
  rota.instance.shifts = {{"Ana early", 8, 10}, {"Ben early", 8, 12}, {"Ben late", 12, 16}};
  rota.rules.shifts = {{.person = "Ana"}, {.person = "Ben"}, {.person = "Ben"}};
  rota.instance.jobs = {{"lift", 8, 10}, {"wash", 11, 13}};
  rota.rules.jobs = {{.people = 2}};
  rota.rules.gap = Rational(1, 4);

  const Result result = solve_rota(rota);
  for (const Placement& placement : result.schedule.value_or(Schedule{}))
    std::cout << rota.instance.jobs[placement.job].id << ": "
              << rota.rules.shifts[placement.shift].person << "\n";
  return check_rota(rota, result).valid ? 0 : 1;
}
