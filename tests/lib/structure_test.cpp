#include "lib/structure/census.hpp"
#include "shiftclass/classify.hpp"
#include "tests/support/support.hpp"

namespace shiftclass {
namespace {

TEST(Overlap, IntervalsAreOpen) {
  EXPECT_EQ(maximum_overlap({{0, 1}, {1, 2}}), 1);
  EXPECT_EQ(maximum_overlap(paper_set(3)), 3);
  EXPECT_EQ(maximum_overlap(paper_set(5)), 3);
}

TEST(CanonicalForm, IsSharedByEquivalentSetsOnly) {
  EXPECT_EQ(canonical_form(paper_set(1)), canonical_form({{{1, 2}, 1}, {-7, 100}, {-7, 100}}));
  EXPECT_NE(canonical_form(paper_set(1)), canonical_form(paper_set(2)));
  EXPECT_NE(canonical_form({{0, 1}, {1, 2}}), canonical_form({{0, 1}, {2, 3}}));
}

TEST(ShiftSetText, IsReadOrRefusedWithItsPlace) {
  EXPECT_EQ(parse_shift_set(" {(0, 6), (1,10/2)} "), paper_set(1));
  EXPECT_EQ(refusal([] { parse_shift_set("(0,1),(2,2)"); }),
            "shift 2: (2,2) does not end after it begins");
  EXPECT_THAT(refusal([] { parse_shift_set("S7"); }), HasSubstr("S1 to S6"));
}

TEST(Classify, ThePapersSetsAreAsThePaperAndTheNewTheoremSay) {
  using enum ScsReason;
  const std::vector<ScsReason> reasons = {bipartite, bipartite,        triangle,
                                          triangle,  bipartite_pieces, triangle_free};
  for (int number = 1; number <= 6; ++number) {
    EXPECT_EQ(classify(paper_set(number)).scs_reason, reasons[number - 1]) << number;
    EXPECT_TRUE(classify(paper_set(number)).edge.has_value()) << number;
  }
  EXPECT_FALSE(classify({{0, 2}, {0, 5}, {3, 5}, {5, 6}}).edge.has_value());
}

TEST(Classify, S6IsOnePieceWithItsSeamBefore3) {
  const std::vector<PieceWitness> pieces = classify(paper_set(6)).pieces;
  ASSERT_EQ(pieces.size(), 1);
  EXPECT_EQ(pieces[0].seam, Rational(3));
  EXPECT_THAT(pieces[0].left_red, ElementsAre(0, 1));
  EXPECT_THAT(pieces[0].right_red, ElementsAre(1, 2));
}

TEST(SlowCensus, HasTheKnownCountsThroughSixShifts) {
  const std::vector<std::array<int, 3>> known = {
      {0, 1, 0}, {0, 5, 0}, {6, 36, 0}, {222, 275, 0}, {5'505, 2'055, 16}, {125'871, 15'094, 312}};
  for (int shifts = 1; shifts <= 6; ++shifts) {
    std::array<int, 3> counts{};
    for_each_shift_set(
        shifts, [&](const ShiftSet& set) { ++counts.at(static_cast<std::size_t>(kind_of(set))); });
    EXPECT_EQ(counts, known[shifts - 1]);
  }
}

TEST(Census, TheSetsBeyondLemma9AndTheorem11IncludeS5AndS6) {
  EXPECT_THAT(census_class(5, "other"),
              testing::IsSupersetOf({canonical_form(paper_set(5)), canonical_form(paper_set(6))}));
}

}  // namespace
}  // namespace shiftclass
