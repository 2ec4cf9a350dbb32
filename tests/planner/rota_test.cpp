#include "shiftclass/rota.hpp"

#include "lib/io/files.hpp"
#include "lib/model/text.hpp"
#include "tests/support/support.hpp"
#include "verify/oracles/rota_oracle.hpp"

namespace shiftclass {
namespace {

Rota example() { return parse_rota(read_text(SHIFTCLASS_ROOT "/examples/rota.json")); }

std::string rota_refusal(const std::string& shifts, const std::string& jobs = "",
                         const std::string& problem = "scd") {
  return refusal([&] {
    parse_rota(R"({"format": 2, "problem": ")" + problem + R"(", "shifts": [)" + shifts +
               R"(], "jobs": [)" + jobs + "]}");
  });
}

TEST(Rota, TheExampleHasTheOraclesAnswer) {
  const Result result = solve_rota(example());
  EXPECT_EQ(result.value, 12);
  EXPECT_EQ(verify::ask_rota_oracle(example()).value, 12);
  EXPECT_TRUE(check_rota(example(), result).valid);
}

TEST(Rota, OnlyAFileWithARuleIsFormat2) {
  Rota rota{instance_of(Problem::scs, {{0, 2}}, {1}, {{0, 1}}), {.shifts = {{}}, .jobs = {{}}}};
  EXPECT_THAT(rota_to_json(rota), testing::StartsWith(R"({"format":1,)"));
  EXPECT_THAT(rota_result_to_json(solve_rota(rota), rota), testing::StartsWith(R"({"format":1,)"));
  rota.rules.gap = 1;
  EXPECT_THAT(rota_to_json(rota), testing::StartsWith(R"({"format":2,)"));
  EXPECT_THAT(rota_result_to_json(solve_rota(rota), rota), testing::StartsWith(R"({"format":2,)"));
}

TEST(Rota, AKeyOfFormat2KeepsItsOldMeaningInFormat1AndIsPointedOut) {
  std::vector<std::string> warnings;
  const Rota rota = parse_rota(
      R"({"problem": "scs", "shifts": [], "jobs": [{"start": 0, "finish": 1, "people": "a note"}]})",
      "old", &warnings);
  EXPECT_EQ(rota.rules, Rules{});
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("jobs[0].people: this rule is NOT applied")));
}

TEST(Rota, EachFaultIsRefusedWithItsPlace) {
  const std::string ana = R"({"person": "Ana", "begin": 0, "end": 4})";
  const auto job = [](const std::string& rule) {
    return R"({"start": 0, "finish": 1, )" + rule + "}";
  };
  EXPECT_THAT(rota_refusal(R"({"person": "Ana", "begin": 0, "end": 4, "machines": 2})"),
              HasSubstr("'Ana' is one person"));
  EXPECT_THAT(rota_refusal(ana + R"(, {"person": "Ana", "begin": 5, "end": 6, "cost": 2})"),
              HasSubstr("shifts[1] (id '2'): 'Ana' is paid once"));
  EXPECT_THAT(rota_refusal(R"({"begin": 0, "end": 4, "breaks": [{"begin": 2, "end": 2}]})"),
              HasSubstr("does not end after"));
  EXPECT_THAT(rota_refusal(ana, job(R"("allowed": ["Anna"])")),
              HasSubstr("jobs[0] (id '1'): 'Anna' is no person"));
  EXPECT_THAT(
      rota_refusal(ana + R"(, {"id": "Ana", "begin": 0, "end": 1})", job(R"("assigned": "Ana")")),
      HasSubstr("more than one"));
  EXPECT_THAT(rota_refusal(ana, job(R"("assigned": ["Ana", "Ana"])")), HasSubstr("twice"));
  EXPECT_THAT(rota_refusal(ana, job(R"("allowed": [])")), HasSubstr("is empty"));
  EXPECT_THAT(rota_refusal(ana, job(R"("people": 0)")), HasSubstr("people must be from 1"));
  EXPECT_THAT(rota_refusal(ana, job(R"("required": "no")")), HasSubstr("must be true or false"));
  EXPECT_THAT(rota_refusal(ana, job(R"("requierd": true)")), HasSubstr("is it \"required\"?"));
  EXPECT_THAT(rota_refusal(ana, "", "preemptive-scs"), HasSubstr("takes no named people"));
}

TEST(Rota, AResultThatNamesTheWrongPersonIsRefused) {
  const std::string json = rota_result_to_json(solve_rota(example()), example());
  EXPECT_THAT(refusal([&] {
                parse_rota_result(replaced(json, R"("person":"Ana")", R"("person":"Ben")"),
                                  example());
              }),
              HasSubstr("is not one of 'Ben'"));
}

TEST(Rota, AtALimitThePlanHasTheRequiredJobsOrThereIsNone) {
  const Result result = solve_rota(example(), {.time_limit = 0});
  EXPECT_NE(result.status, Status::infeasible);
  EXPECT_TRUE(check_rota(example(), result).valid);
  EXPECT_GE(result.bound.value_or(result.value.value_or(0)), 12);
}

TEST(Rota, ACrewThatCannotBeHadCostsNothingHoweverLarge) {
  const Rota rota{instance_of(Problem::scs, {{0, 2}}, {3}, {{0, 1}, {0, 1}}),
                  {.jobs = {{.people = 2'000'000}, {.people = 2'000'000}}}};
  EXPECT_EQ(solve_rota(rota).status, Status::infeasible);
}

}  // namespace
}  // namespace shiftclass
