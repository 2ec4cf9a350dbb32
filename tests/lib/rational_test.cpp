#include <boost/multiprecision/gmp.hpp>
#include <rapidcheck.h>

#include "tests/support/support.hpp"

namespace shiftclass {
namespace {

using Reference = boost::multiprecision::number<boost::multiprecision::gmp_rational,
                                                boost::multiprecision::et_off>;

// Small, large, and on either side of what is held in place.
std::pair<Rational, Reference> any_number() {
  const auto whole = [] {
    const auto base = *rc::gen::element<std::int64_t>(0, 0, 1LL << 31, 1LL << 62, -(1LL << 62),
                                                      INT64_MAX - 9, INT64_MIN + 9);
    return base + *rc::gen::resize(100, rc::gen::inRange(-9, 10));
  };
  const std::int64_t numerator = whole();
  const std::int64_t denominator = whole();
  if (denominator == 0 || *rc::gen::arbitrary<bool>()) return {numerator, Reference(numerator)};
  return {Rational(numerator, denominator), Reference(numerator) / Reference(denominator)};
}

TEST(Rational, ArithmeticIsThatOfBoostAlone) {
  EXPECT_TRUE(rc::check([] {
    for (int round = 0; round < 50; ++round) {
      const auto [x, p] = any_number();
      const auto [y, q] = any_number();
      RC_ASSERT((x + y).str() == (p + q).str());
      RC_ASSERT((x - y).str() == (p - q).str());
      RC_ASSERT((x * y).str() == (p * q).str());
      if (q != 0) RC_ASSERT((x / y).str() == (p / q).str());
      RC_ASSERT((x < y) == (p < q) && (x == y) == (p == q));
      RC_ASSERT(x.floor().is_integer() && x.floor() <= x && x < x.floor() + 1);
      RC_ASSERT(Rational::parse(x.str()) == x);
    }
  }));
}

TEST(Rational, ReadsEachNotationExactly) {
  EXPECT_EQ(Rational::parse("0.1") * 10, 1);
  EXPECT_EQ(Rational::parse("2/4").str(), "1/2");
  EXPECT_EQ(Rational::parse("-2.5e-1").str(), "-1/4");
  EXPECT_EQ(Rational::parse(" +.5 ").str(), "1/2");
  EXPECT_EQ(Rational::parse("1e40").str(), "1" + std::string(40, '0'));
}

TEST(Rational, ALeadingZeroIsNotOctal) {
  EXPECT_EQ(Rational::parse("010"), 10);
  EXPECT_EQ(Rational::parse("0000000000000000000000010"), 10);
}

TEST(Rational, RefusesWhatIsNotANumber) {
  for (const char* text :
       {"", "-", ".", "1/", "/2", "1/2/3", "1e", "0x10", "1 2", "nan", "--1", "1.5/2"}) {
    EXPECT_THAT(refusal([&] { Rational::parse(text); }), HasSubstr("is not a number")) << text;
  }
  EXPECT_THAT(refusal([] { Rational::parse("1/0"); }), HasSubstr("divides by zero"));
  EXPECT_THAT(refusal([] { Rational::parse("1e999999999"); }), HasSubstr("exponent"));
  EXPECT_THAT(refusal([] { Rational::parse(std::string(1001, '9')); }), HasSubstr("1000 digits"));
}

TEST(Rational, TheGcdOfFractionsIsTheirLargestCommonUnit) {
  EXPECT_EQ(gcd({{3, 4}, {-9, 10}, 0}), Rational(3, 20));
  EXPECT_EQ(gcd(std::vector<Rational>{-6}), 6);
  EXPECT_EQ(sum({{1, 2}, {1, 3}, {1, 6}}), 1);
}

}  // namespace
}  // namespace shiftclass
