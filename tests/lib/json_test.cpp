#include "lib/io/encoding.hpp"
#include "lib/io/files.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"
#include "shiftclass/rota.hpp"
#include "tests/support/support.hpp"
#include "verify/conjecture/campaign.hpp"

namespace shiftclass {
namespace {

std::string with_job(const std::string& job) {
  return R"({"problem": "mscs", "shifts": [{"begin": 0, "end": 6, "machines": 2}], "jobs": [{"start": 0, "finish": 1}, )" +
         job + "]}";
}

std::string json_refusal(const std::string& json) {
  return refusal([&] { parse_problem(json, "in.json"); });
}

TEST(InstanceJson, NumbersAreReadAsWritten) {
  const Job job =
      std::get<Instance>(
          parse_problem(with_job(
              R"({"start": 0.1, "finish": "7/3", "value": 100000000000000000000000000000001})")))
          .jobs[1];
  EXPECT_EQ(job.start, Rational(1, 10));
  EXPECT_EQ(job.finish, Rational(7, 3));
  EXPECT_EQ(job.value, Rational::parse("1e32") + 1);
  EXPECT_EQ(std::get<Instance>(parse_problem(with_job(R"({"start": 0, "finish": 1e400})")))
                .jobs[1]
                .finish,
            Rational::parse("1e400"));
}

TEST(InstanceJson, IdsValuesAndCostsHaveTheirDefaults) {
  const auto instance = std::get<Instance>(parse_problem(
      R"({"problem": "scd", "shifts": [{"begin": 0, "end": 1}], "jobs": [{"start": 0, "finish": 1}]})"));
  EXPECT_EQ(instance, (Instance{Problem::scd, {{"1", 0, 1, unlimited, 1}}, {{"1", 0, 1, 1}}}));
}

TEST(InstanceJson, AnErrorNamesTheFileThePlaceAndTheCause) {
  EXPECT_EQ(json_refusal(with_job(R"({"start": "x", "finish": 1})")),
            "in.json: jobs[1].start: 'x' is not a number such as 7, 0.5 or 7/3");
  EXPECT_EQ(json_refusal(with_job(R"({"start": 1, "finish": 1})")),
            "in.json: jobs[1] (id '2'): finish 1 is not after start 1");
  EXPECT_EQ(json_refusal(with_job(R"({"start": 1})")), R"(in.json: jobs[1]: has no "finish")");
  EXPECT_EQ(json_refusal(with_job(R"({"id": 1, "start": 0, "finish": 1})")),
            "in.json: jobs[1]: has the id '1', as jobs[0] does");
  EXPECT_EQ(json_refusal(with_job(R"({"start": 0, "finish": 1, "start": 2})")),
            "in.json: jobs[1].start: is given twice");
  EXPECT_THAT(json_refusal("{\n  \"problem\": scs}"),
              HasSubstr("in.json: line 2, column 14: not valid JSON"));
  EXPECT_THAT(json_refusal(R"({"problem": "n3dm", "a": [0.5], "b": [0.5], "c": [0.5]})"),
              HasSubstr("add up to '3/2', not to t = 1"));
}

TEST(InstanceJson, AMisspeltKeyIsAnErrorAndAForeignOneAWarning) {
  EXPECT_THAT(json_refusal(with_job(R"({"start": 0, "finish": 1, "Valeu": 3})")),
              HasSubstr(R"(is it "value"?)"));
  EXPECT_THAT(json_refusal(with_job(R"({"start": 0, "finish": 1, "license": "x"})")),
              HasSubstr(R"(is it "licence"?)"));
  std::vector<std::string> warnings;
  parse_problem(with_job(R"({"start": 0, "finish": 1, "gate": 3})"), "in.json", &warnings);
  EXPECT_THAT(warnings, ElementsAre("in.json: jobs[1].gate: this key is not used"));
}

TEST(InstanceJson, TextSurvivesWritingAndReading) {
  const AnyProblem instance = Instance{
      Problem::scs, {{"\"a\"\\\n", 0, 1, 1, 1, {"\x01"}}}, {{"Zoë", 0, {1, 3}, 1, "\x01"}}};
  EXPECT_EQ(parse_problem(to_json(instance)), instance);
}

TEST(Encoding, Utf16AndByteOrderMarksAreRead) {
  EXPECT_EQ(decode_text(std::string("\xFF\xFE{\0}\0", 6), ""), "{}");
  EXPECT_EQ(decode_text(std::string("\0{\0}", 4), ""), "{}");
  EXPECT_EQ(decode_text("\xEF\xBB\xBF{}", ""), "{}");
}

std::string stored(const std::string& name) {
  return read_text(SHIFTCLASS_ROOT "/tests/formats/" + name + ".json");
}

// These files are what releases wrote. They are never regenerated.
TEST(StoredFormats, EachStillOpensWholeAndPassesItsCheck) {
  for (const std::string name :
       {"1/scs", "1/mscs", "1/scd", "1/branching", "1/unknown", "1/preemptive", "1/n3dm-yes",
        "1/n3dm-no", "1/arcs", "1/sat-yes", "1/sat-no", "1/clique", "1/colouring"}) {
    const AnyProblem instance = parse_problem(stored(name));
    const Result result = parse_result(stored(name + ".result"), instance);
    EXPECT_TRUE(check_any(instance, result).valid) << name;
    EXPECT_EQ(to_json(instance) + "\n", stored(name));
    EXPECT_EQ(to_json(result, instance) + "\n", stored(name + ".result"));
  }
  for (const std::string name : {"1/campaign-unrefuted", "1/campaign-refuted", "2/campaign-reducer",
                                 "3/campaign-mapped", "3/campaign-own"}) {
    EXPECT_EQ(to_json(verify::parse_campaign(stored(name), name)) + "\n", stored(name));
  }
}

TEST(StoredFormats, EachRotaStillOpensWholeAndPassesItsCheck) {
  for (const std::string name : {"2/mscs", "2/scd", "2/scs", "2/required", "2/pools", "3/hours",
                                 "3/travel", "3/skills", "1/mscs", "1/scd"}) {
    const Rota rota = parse_rota(stored(name));
    const Result result = parse_rota_result(stored(name + ".result"), rota);
    EXPECT_TRUE(check_rota(rota, result).valid) << name;
    EXPECT_EQ(rota_to_json(rota) + "\n", stored(name));
    EXPECT_EQ(rota_result_to_json(result, rota) + "\n", stored(name + ".result"));
  }
}

TEST(StoredFormats, ANewerVersionIsRefusedByName) {
  EXPECT_THAT(json_refusal(R"({"format": 4})"),
              HasSubstr("instance format 4 is from a newer shiftclass"));
  EXPECT_THAT(json_refusal(R"({"format": 2})"),
              HasSubstr("is a rota with rules, which parse_rota reads"));
  EXPECT_THAT(refusal([] { parse_result(R"({"format": 4})", Instance{}); }),
              HasSubstr("result format 4 is from a newer"));
  EXPECT_THAT(refusal([] {
                parse_result(R"({"status": "infeasible", "certificate": {"format": 3}})",
                             Instance{});
              }),
              HasSubstr("certificate format 3 is from a newer"));
  EXPECT_THAT(refusal([] { verify::parse_campaign(R"({"format": 4})", "state"); }),
              HasSubstr("campaign format 4 is from a newer"));
}

}  // namespace
}  // namespace shiftclass
