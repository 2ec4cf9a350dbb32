#include "proofs/bounded/pairing.hpp"
#include "reductions/lemma6.hpp"
#include "reductions/lemma8.hpp"
#include "tests/support/support.hpp"

namespace shiftclass::proofs {
namespace {

using namespace reduction;

std::vector<Statement> all_statements() {
  std::vector<Statement> all = reduction_statements();
  std::ranges::move(exhaustive_statements(), std::back_inserter(all));
  return all;
}

class SlowStatement : public testing::TestWithParam<std::string> {};

// `prove` goes further, in minutes.
TEST_P(SlowStatement, IsProvedAtASmallSize) {
  const std::vector<Statement> all = all_statements();
  const int shifts = GetParam() == "dichotomy-step2" ? 6 : 2;
  const bool on_a_triangle = GetParam().starts_with("scd-");
  const ProofRow row = std::ranges::find(all, GetParam(), &Statement::name)
                           ->prove({.jobs = on_a_triangle ? 1 : 2,
                                    .machines = 1,
                                    .shifts = shifts,
                                    .t = 2,
                                    .variables = 1,
                                    .clauses = 3,
                                    .vertices = 3});
  EXPECT_EQ(name_of(row.status), "proved") << row.fault;
}

INSTANTIATE_TEST_SUITE_P(Prove, SlowStatement, testing::ValuesIn(names_of(all_statements())),
                         test_name);

TEST(Prove, EveryReductionThatIsNoChainHasAStatement) {
  std::vector<std::string> names = names_of(reductions());
  std::erase_if(names, [](const std::string& name) { return name.starts_with("hard-"); });
  std::ranges::move(names_with_arguments(), std::back_inserter(names));
  EXPECT_EQ(names_of(reduction_statements()), names);
}

// A map and an offset, each written once for both number types.
template <class Map, class Offset>
ProofRow prove_own(ReductionProof proof, Map map, Offset offset) {
  proof.shipped.map = from<Instance>(map);
  proof.shipped.relation =
      from<Instance>([=](const Instance& source) { return Relation{.amount = offset(source)}; });
  proof.templates.map = on(map);
  proof.templates.amount = on(offset);
  proof.conditions.clear();
  return statement_of(proof).prove({.jobs = 1, .machines = 1, .shifts = 2});
}

template <class Map>
ProofRow prove_own(const ReductionProof& proof, Map map) {
  return prove_own(proof, map, [](const auto&) { return Rational(0); });
}

TEST(Prove, RefutesAReductionThatLandsElsewhere) {
  EXPECT_THAT(prove_own(lemma4_proof(), [](const auto& source) { return source; }).fault,
              HasSubstr("not true that no shift ends as another begins"));
  TriangleCase v = triangle_cases[4];
  v.ends = triangle_cases[5].ends;
  EXPECT_THAT(
      prove_own(theorem11_proof(v), [=](const auto& source) { return lengthen_s3(source, v); })
          .fault,
      HasSubstr("not true that the shifts end in the order xzy"));
}

TEST(Prove, RefutesLemma2OntoASetWithStaffedShifts) {
  const auto staffed = [](const auto& source) {
    auto target = add_empty_shifts(source, paper_set(4));
    for (std::size_t z = source.shifts.size(); z < target.shifts.size(); ++z)
      target.shifts[z].machines = 1;
    return target;
  };
  EXPECT_EQ(prove_own(lemma2_proof(paper_set(4)), staffed).status, ProofStatus::refuted);
}

TEST(LongProve, TheConditionOfTheCutNeedsFourShifts) {
  for (const int shifts : {3, 4}) {
    ReductionProof proof = cut_proof({});
    proof.extents = {shifts == 4 ? proof.extents.back() : Extent{1, 1, 3}};
    proof.extents[0].jobs = 1;
    proof.conditions.resize(1);
    const ProofRow row = statement_of(proof).prove({});
    EXPECT_EQ(row.status, shifts == 4 ? ProofStatus::proved : ProofStatus::vacuous);
    EXPECT_EQ(row.conditions.at(0).is_needed, shifts == 4);
  }
}

TEST(Prove, ASizeThatIsAskedForIsProvedThoughAConditionDoesNotMatterThere) {
  const ProofRow row = reduction_statement("cut").prove({.jobs = 1, .machines = 1, .shifts = 2});
  EXPECT_EQ(row.status, ProofStatus::proved);
  EXPECT_FALSE(row.conditions.at(0).is_needed);
}

TEST(Prove, TakesAnyArgumentAndNoChain) {
  for (const char* name : {"lemma2:S1", "lemma3:S2", "cut:-7/3"})
    EXPECT_EQ(reduction_statement(name).prove({.jobs = 1, .machines = 1, .shifts = 2}).status,
              ProofStatus::proved)
        << name;
  for (const char* name : {"hard-scs", "lemma2:S1+lemma4"})
    EXPECT_THAT(refusal([=] { reduction_statement(name); }), HasSubstr("one by one"));
  EXPECT_THAT(refusal([] { reduction_statement("lemma4:S1"); }), HasSubstr("takes no argument"));
}

TEST(Prove, RefutesLemma6WithoutLemma4) {
  const ProofRow row = prove_own(
      lemma6_proof(),
      [](const auto& source) {
        return bracket_shifts(source, one_class(source), dummy_value(source));
      },
      [](const auto& source) { return mfsp_offset(source); });
  EXPECT_EQ(row.status, ProofStatus::refuted);
  const auto instance = std::get<Instance>(row.counterexample.value_or(Instance{}));
  ASSERT_EQ(instance.shifts.size(), 2);
  EXPECT_EQ(instance.shifts[0].end, instance.shifts[1].begin);
}

TEST(Prove, RefutesAnOffsetThatIsTooSmallOrTooLarge) {
  for (const int error : {-1, 0, 1}) {
    const ProofRow row = prove_own(
        lemma8_proof(), [](const auto& source) { return lengthen_to_s2(source); },
        [=](const auto& source) { return s2_offset(source) + error; });
    EXPECT_EQ(row.status, error == 0 ? ProofStatus::proved : ProofStatus::refuted) << error;
  }
}

TEST(Prove, NoticesAMapThatIsNotTheOneThatShips) {
  ReductionProof proof = theorem11_proof(triangle_cases.front());
  proof.shipped = reduction_named("lemma13");
  EXPECT_THAT(statement_of(proof).prove({.jobs = 1, .machines = 1}).fault,
              HasSubstr("not the one that ships"));
}

TEST(Threads, DoNotChangeAProof) {
  const Statement statement = reduction_statements().front();
  EXPECT_EQ(statement.prove({.jobs = 1, .machines = 1, .shifts = 2, .threads = 4}).cases,
            statement.prove({.jobs = 1, .machines = 1, .shifts = 2}).cases);
}

}  // namespace
}  // namespace shiftclass::proofs
