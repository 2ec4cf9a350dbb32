// An instance is refused, or survives being written and read. A small one is solved too.
#include <algorithm>

#include "fuzz/target.hpp"
#include "lib/io/encoding.hpp"
#include "planner/rota/rota.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass {
namespace {

void fuzz_rota(std::string_view bytes) {
  const auto rota = unless_refused([&] { return parse_rota(bytes); });
  if (!rota || !uses_rules(rota->rules)) return;
  expect(parse_rota(rota_to_json(*rota)) == *rota, "a rota changes when it is written");
  if (rota->instance.jobs.size() > 6 ||
      std::ranges::any_of(rota->rules.jobs, [](const JobRules& job) { return job.people > 4; }))
    return;
  const auto result = unless_refused([&] { return solve_rota(*rota); });
  expect(!result ||
             check_rota(*rota, parse_rota_result(rota_result_to_json(*result, *rota), *rota)).valid,
         "a rota's stored result fails its check");
}

}  // namespace
}  // namespace shiftclass

void shiftclass::fuzz(std::string_view bytes) {
  fuzz_rota(bytes);
  const auto instance =
      unless_refused([&] { return parse_problem(decode_text(std::string(bytes), "")); });
  if (!instance) return;
  expect(parse_problem(to_json(*instance)) == *instance, "an instance changes when it is written");
  if (size_of(*instance).jobs > 8) return;
  const auto result = unless_refused([&] { return solve_any(*instance); });
  // A no for a formula or a graph may say that it has no certificate.
  if (result && result->status == Status::infeasible && result->method == "backtracking") return;
  expect(
      !result || check_any(*instance, parse_result(to_json(*result, *instance), *instance)).valid,
      "a stored result fails its check");
}
