// A fact that is always true would check nothing, so that each is shown to fail here.
#include "reductions/facts.hpp"

#include "tests/support/support.hpp"
#include "verify/claims/claims.hpp"

namespace shiftclass::reduction {
namespace {

std::vector<Reduction> all_forms() {
  std::vector<Reduction> all = reductions();
  for (const std::string& name : names_with_arguments()) all.push_back(reduction_named(name));
  return all;
}

std::vector<Instance> damaged_copies(const Instance& target) {
  std::vector<Instance> copies;
  const auto copy = [&]() -> Instance& { return copies.emplace_back(target); };
  copy().problem = Problem::preemptive_scs;
  copy().shifts.push_back({"", -100, 100, 2, 2});
  copy().jobs.push_back({"", 0, 1, 7});
  if (target.shifts.empty()) return copies;
  copy().shifts.pop_back();
  copy().shifts.back().end = target.shifts.back().begin;
  copy().shifts.back().begin = target.shifts.front().end;
  return copies;
}

TEST(ReductionsFacts, EachIsFalseOfSomeDamagedTarget) {
  for (const Reduction& reduction : all_forms()) {
    if (reduction.name.starts_with("hard-")) continue;
    std::map<std::size_t, bool> has_failed;
    for (std::uint64_t k = 0; k < 20; ++k) {
      verify::Draw draw(1, k);
      const AnyProblem source = verify::draw_source(reduction, draw);
      for (const Instance& damaged : damaged_copies(reduce(reduction, source))) {
        const std::vector<Fact> facts = reduction.facts(source, damaged);
        for (std::size_t f = 0; f < facts.size(); ++f)
          has_failed[f] = has_failed[f] || !facts[f].holds;
      }
    }
    EXPECT_FALSE(has_failed.empty()) << reduction.name;
    for (const auto& [f, failed] : has_failed)
      EXPECT_TRUE(failed) << reduction.name << ", fact " << f;
  }
}

Instance on(const ShiftSet& shifts, const ShiftSet& jobs = {}) {
  return instance_of(Problem::scs, shifts, std::vector<std::int64_t>(shifts.size(), 1), jobs);
}

std::string first_false(const std::string& name, const AnyProblem& source, const Instance& target) {
  const std::vector<Fact> facts = reduction_named(name).facts(source, target);
  const auto found = std::ranges::find(facts, false, &Fact::holds);
  return found == facts.end() ? "none" : found->statement;
}

TEST(ReductionsFacts, TheirWordsMeanWhatTheySay) {
  EXPECT_FALSE(iff(true, false) || iff(false, true));
  EXPECT_FALSE(are_joined(on(paper_set(1)).shifts[0], Shift{"", 6, 7}) ||
               are_joined(Shift{"", 6, 7}, on(paper_set(1)).shifts[0]));
  EXPECT_FALSE(are_joined(Shift{"", 0, 2}, Shift{"", 0, 3}) ||
               are_joined(Shift{"", 0, 3}, Shift{"", 1, 3}));
  EXPECT_TRUE(are_joined(Shift{"", 0, 2}, Shift{"", 1, 3}));
  EXPECT_FALSE(lies_on(paper_set(1), on({{0, 5}})).holds ||
               lies_on(paper_set(1), on({{1, 6}})).holds);
  EXPECT_FALSE(is_exactly_on(paper_set(1), on({{0, 6}})).holds);
  EXPECT_FALSE(is_exactly_on({{0, 6}}, on(paper_set(1))).holds);
  EXPECT_TRUE(is_always_available(on({{0, 6}}, {{0, 6}})).holds);
  EXPECT_FALSE(is_always_available(on(paper_set(1), {{0, 5}})).holds ||
               is_always_available(on(paper_set(1), {{1, 6}})).holds);
  Instance licensed = on(paper_set(1), {{1, 2}});
  licensed.jobs[0].licence = "x";
  EXPECT_FALSE(is_of(Problem::scs, licensed).holds);
  EXPECT_EQ(is_of(Problem::scs, licensed, true).statement, "the problem is scs");
}

TEST(ReductionsFacts, NameWhatIsWrong) {
  EXPECT_EQ(first_false("lemma2", on({{0, 1}}), on({{0, 2}, {0, 3}})),
            "it has the source's shifts, and another");
  EXPECT_EQ(first_false("lemma2:S1", on({{0, 6}}), on({{0, 6}, {1, 7}})),
            "the shifts are exactly (0,6),(1,5)");
  for (const ShiftSet& shifts :
       {ShiftSet{{0, 2}, {1, 2}}, {{0, 1}, {0, 2}}, {{0, 1}, {1, 2}}, {{0, 1}, {2, 3}}}) {
    EXPECT_EQ(first_false("lemma3", on(shifts), on({shifts[1], shifts[0]})),
              "the shifts' endpoints keep their order");
  }
  EXPECT_EQ(first_false("lemma4", on({{0, 1}, {1, 2}}), on({{0, 2}, {1, 3}})), "G(S) is the same");
  const Instance two_sides = on({{0, 1}, {3, 4}});
  EXPECT_EQ(first_false("cut:2", two_sides, on({{0, 1}, {3, 5}}, {{1, 2}, {3, 4}})), "none");
  EXPECT_THAT(first_false("cut:2", two_sides, on({{0, 1}, {4, 5}}, {{1, 3}})),
              HasSubstr("reaches into"));
  EXPECT_THAT(first_false("lemma4+lemma2", two_sides, two_sides),
              HasSubstr("after lemma2, it has the source's shifts"));
  Instance design = on(paper_set(3));
  design.problem = Problem::scd;
  for (Shift& shift : design.shifts) shift.machines = unlimited;
  EXPECT_THAT(first_false("scd-costs:S4", on(paper_set(4)), design),
              HasSubstr("the shifts are exactly"));
  const Fact last = reduction_named("hard-scs:S4").facts(paper_example(), on(paper_set(3))).back();
  EXPECT_EQ(std::pair(last.statement, last.holds),
            std::pair("the shifts are exactly " + to_string(paper_set(4)), false));
  Instance licensed = on(paper_set(3), {{1, 2}});
  licensed.jobs[0].licence = "x";
  EXPECT_EQ(first_false("lemma12", paper_example(), licensed),
            "the problem is scs, with no licence");
}

TEST(ReductionsTable, EachHasAllItsParts) {
  std::vector<std::string> licensed;
  for (const Reduction& reduction : all_forms()) {
    EXPECT_TRUE(reduction.forward && reduction.back && reduction.size_bound && reduction.facts)
        << reduction.name;
    EXPECT_NE(reduction.summary, "") << reduction.name;
    EXPECT_EQ(reduction_named(reduction.name).name, reduction.name);
    if (reduction.allows_licences && reduction.name.find(':') == std::string::npos)
      licensed.push_back(reduction.name);
  }
  EXPECT_THAT(licensed, ElementsAre("lemma2", "lemma3", "lemma4", "machine-sets"));
  const Reduction chain = reduction_named("lemma4+lemma2");
  EXPECT_TRUE(chain.allows_licences);
  EXPECT_EQ(chain.summary, "a chain of 2 reductions");
  EXPECT_TRUE(is_known("lemma3:S4+lemma2"));
  EXPECT_FALSE(is_known("lemma5"));
  EXPECT_THAT(refusal([] { compose({}); }), HasSubstr("at least one"));
}

TEST(ReductionsTable, EachExampleIsInItsDomain) {
  for (const Reduction& reduction : all_forms()) {
    for (const ShiftSet& shifts : reduction.example_shifts)
      EXPECT_TRUE(verify::in_domain(reduction, on(shifts))) << reduction.name << to_string(shifts);
  }
  for (const char* name : {"cut:100", "cut:100+lemma4", "lemma3:S6"}) {
    ASSERT_FALSE(reduction_named(name).example_shifts.empty());
    for (const ShiftSet& shifts : reduction_named(name).example_shifts)
      EXPECT_TRUE(verify::in_domain(reduction_named(name), on(shifts)));
  }
}

}  // namespace
}  // namespace shiftclass::reduction
