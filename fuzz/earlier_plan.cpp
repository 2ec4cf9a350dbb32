// An earlier plan is refused, or the rota is planned again beside it and can be reported on.
#include "planner/tables/earlier_plan.hpp"

#include "fuzz/target.hpp"
#include "planner/report/files/files.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  static const Rota rota = parse_rota(R"json({"format": 2, "problem": "mscs", "gap": 1,
    "shifts": [{"id": "Ana", "person": "Ana", "begin": 0, "end": 9}, {"id": "early", "begin": 0, "end": 6, "machines": 2}],
    "jobs": [{"id": "a", "start": 0, "finish": 3, "people": 2}, {"id": "b", "start": 2, "finish": 5},
             {"id": "b (row 4)", "start": 4, "finish": 6}, {"id": "=c", "start": 1, "finish": 8}]})json");
  static const Result solved = solve_rota(rota);
  const Notation notation;
  const auto earlier = unless_refused(
      [&] { return tables::read_earlier_plan(std::string(bytes), "plan", rota, notation); });
  if (!earlier) return;
  Result result = solved;
  const Report report{&rota, &result, &notation, nullptr, refine(rota, result, {&*earlier}, {})};
  expect(check_rota(rota, parse_rota_result(result_json(report), rota)).valid,
         "the new plan fails its check");
  expect(!roster_text(report).empty(), "there is no roster");
}
