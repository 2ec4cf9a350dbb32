#include "proofs/reduction_proof.hpp"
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
  const ProofRow row = std::ranges::find(all, GetParam(), &Statement::name)
                           ->prove({.jobs = 2, .machines = 1, .shifts = shifts, .t = 2});
  EXPECT_EQ(name_of(row.status), "proved") << row.fault;
}

INSTANTIATE_TEST_SUITE_P(Prove, SlowStatement, testing::ValuesIn(names_of(all_statements())),
                         test_name);

TEST(Prove, EveryReductionThatIsNoChainHasAStatement) {
  std::vector<std::string> names = names_of(reductions());
  std::erase_if(names, [](const std::string& name) { return name.starts_with("hard-"); });
  EXPECT_EQ(names_of(reduction_statements()), names);
}

// A map and an offset, each written once for both number types.
template <class Map, class Offset>
ProofRow prove_own(const char* name, Map map, Offset offset) {
  Reduction own = reduction_named(name);
  own.map = from<Instance>(map);
  own.relation =
      from<Instance>([=](const Instance& source) { return Relation{.amount = offset(source)}; });
  const SymbolicMap symbolic = [=](const SymbolicInstance& any) -> SymbolicTarget {
    const auto& source = std::get<BasicInstance<Symbolic>>(any);
    return {map(source), offset(source)};
  };
  return statement_of({own, symbolic, {{1, 1, 2}}}).prove({});
}

TEST(Prove, RefutesLemma6WithoutLemma4) {
  const ProofRow row = prove_own(
      "lemma6",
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
        "lemma8", [](const auto& source) { return lengthen_to_s2(source); },
        [=](const auto& source) { return s2_offset(source) + error; });
    EXPECT_EQ(row.status, error == 0 ? ProofStatus::proved : ProofStatus::refuted) << error;
  }
}

TEST(Prove, NoticesAMapThatIsNotTheOneThatShips) {
  const SymbolicMap identity = [](const SymbolicInstance& any) {
    return SymbolicTarget{std::get<BasicInstance<Symbolic>>(any)};
  };
  EXPECT_THAT(statement_of({reduction_named("lemma13"), identity, {{1, 1}}}).prove({}).fault,
              HasSubstr("not the one that ships"));
}

TEST(Threads, DoNotChangeAProof) {
  const Statement statement = reduction_statements().front();
  EXPECT_EQ(statement.prove({.jobs = 1, .machines = 1, .shifts = 2, .threads = 4}).cases,
            statement.prove({.jobs = 1, .machines = 1, .shifts = 2}).cases);
}

}  // namespace
}  // namespace shiftclass::proofs
