#include "shiftclass/rational.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <numeric>
#include <ostream>
#include <stdexcept>

#include <boost/multiprecision/gmp.hpp>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

namespace mp = boost::multiprecision;
using BigRational = mp::number<mp::gmp_rational, mp::et_off>;
using BigInteger = mp::number<mp::gmp_int, mp::et_off>;
__extension__ using Wide = __int128;

}  // namespace

struct Rational::Big {
  BigRational value;

  static BigRational of(const Rational& x) {
    if (x.big_) return x.big_->value;
    BigRational value;
    mpq_set_si(value.backend().data(), x.numerator_, static_cast<std::uint64_t>(x.denominator_));
    return value;
  }

  static Rational from(BigRational value) {
    const auto* raw = value.backend().data();
    Rational x;
    if (mpz_sizeinbase(mpq_numref(raw), 2) <= 62 && mpz_sizeinbase(mpq_denref(raw), 2) <= 62) {
      x.numerator_ = mpz_get_si(mpq_numref(raw));
      x.denominator_ = mpz_get_si(mpq_denref(raw));
    } else {
      x.denominator_ = 0;
      x.big_ = std::make_shared<const Big>(Big{std::move(value)});
    }
    return x;
  }

  // The fraction in lowest terms, if it can be held in place before it is reduced.
  static std::optional<Rational> in_place(Wide numerator, Wide denominator) {
    if (numerator >= in_place_limit || numerator <= -in_place_limit) return std::nullopt;
    if (denominator >= in_place_limit || denominator <= 0) return std::nullopt;
    Rational x;
    x.numerator_ = static_cast<std::int64_t>(numerator);
    x.denominator_ = static_cast<std::int64_t>(denominator);
    if (x.denominator_ != 1) {
      const std::int64_t common = std::gcd(x.numerator_, x.denominator_);
      x.numerator_ /= common;
      x.denominator_ /= common;
    }
    return x;
  }

  static Rational of_digits(std::string_view digits) {
    std::int64_t whole = 0;
    if (digits.size() <= 18) {
      std::from_chars(digits.data(), digits.data() + digits.size(), whole);
      return whole;
    }
    BigInteger big;  // The string constructor would take a leading 0 for octal.
    mpz_set_str(big.backend().data(), std::string(digits).c_str(), 10);
    return from(BigRational(big));
  }
};

// A number in big_ has denominator_ 0, which makes in_place refuse every formula below.

Rational::Rational(std::int64_t numerator, std::int64_t denominator)
    : Rational(Rational(numerator) / Rational(denominator)) {}

Rational Rational::add(const Rational& x, const Rational& y) {
  const auto small =
      Big::in_place((Wide{x.numerator_} * y.denominator_) + (Wide{y.numerator_} * x.denominator_),
                    Wide{x.denominator_} * y.denominator_);
  return small ? *small : Big::from(Big::of(x) + Big::of(y));
}

Rational operator*(const Rational& x, const Rational& y) {
  using Big = Rational::Big;
  const auto small =
      Big::in_place(Wide{x.numerator_} * y.numerator_, Wide{x.denominator_} * y.denominator_);
  return small ? *small : Big::from(Big::of(x) * Big::of(y));
}

Rational operator/(const Rational& x, const Rational& y) {
  using Big = Rational::Big;
  if (y == 0) throw std::domain_error("division by zero");
  const Wide sign = y.numerator_ < 0 ? -1 : 1;
  const auto small =
      Big::in_place(sign * x.numerator_ * y.denominator_, sign * x.denominator_ * y.numerator_);
  return small ? *small : Big::from(Big::of(x) / Big::of(y));
}

Rational Rational::operator-() const {
  if (big_) return Big::from(-big_->value);
  Rational negated = *this;
  negated.numerator_ = -numerator_;
  return negated;
}

std::strong_ordering Rational::compare(const Rational& x, const Rational& y) {
  if (x.big_ && y.big_) return x.big_->value.compare(y.big_->value) <=> 0;
  if (x.big_) return x.big_->value.compare(Big::of(y)) <=> 0;
  if (y.big_) return Big::of(x).compare(y.big_->value) <=> 0;
  return Wide{x.numerator_} * y.denominator_ <=> Wide{y.numerator_} * x.denominator_;
}

Rational gcd(const Rational& x, const Rational& y) {
  using Big = Rational::Big;
  if (Rational::both_whole(x, y)) return std::gcd(x.numerator_, y.numerator_);
  const BigRational p = Big::of(x);
  const BigRational q = Big::of(y);
  return Big::from(BigRational(mp::gcd(mp::numerator(p), mp::numerator(q))) /
                   BigRational(mp::lcm(mp::denominator(p), mp::denominator(q))));
}

Rational Rational::power_of_two(std::int64_t exponent) {
  const BigRational power(BigInteger(1) << static_cast<std::uint64_t>(std::abs(exponent)));
  return Big::from(exponent < 0 ? 1 / power : power);
}

bool Rational::is_integer() const {
  return big_ ? mp::denominator(big_->value) == 1 : denominator_ == 1;
}

Rational Rational::numerator() const {
  return big_ ? Big::from(BigRational(mp::numerator(big_->value))) : numerator_;
}

Rational Rational::denominator() const {
  return big_ ? Big::from(BigRational(mp::denominator(big_->value))) : denominator_;
}

Rational Rational::floor() const {
  if (!big_) return (numerator_ / denominator_) - (numerator_ % denominator_ < 0 ? 1 : 0);
  const auto* raw = big_->value.backend().data();
  BigInteger whole;
  mpz_fdiv_q(whole.backend().data(), mpq_numref(raw), mpq_denref(raw));
  return Big::from(BigRational(whole));
}

double Rational::to_double() const {
  if (big_) return mpq_get_d(big_->value.backend().data());
  return static_cast<double>(numerator_) / static_cast<double>(denominator_);
}

std::int64_t Rational::numerator_bits() const {
  return static_cast<std::int64_t>(
      big_ ? mpz_sizeinbase(mpq_numref(big_->value.backend().data()), 2)
           : std::bit_width(static_cast<std::uint64_t>(std::abs(numerator_))));
}

std::string Rational::str() const {
  if (big_) return big_->value.str();
  std::string text = std::to_string(numerator_);
  if (denominator_ != 1) text += "/" + std::to_string(denominator_);
  return text;
}

Rational Rational::parse(std::string_view text) { return parse(text, limits::digits); }

Rational Rational::parse(std::string_view text, std::size_t most_digits) {
  std::string_view rest = trimmed(text);
  const auto refuse = [&](const std::string& cause) { return InputError(quote(text) + cause); };
  const auto take = [&](std::string_view any_of) {
    const bool found = !rest.empty() && any_of.find(rest.front()) != std::string_view::npos;
    if (found) rest.remove_prefix(1);
    return found;
  };
  const auto take_sign = [&] { return !take("+") && take("-"); };  // True for a minus.
  const auto take_digits = [&] {
    const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
    if (digits.size() > most_digits) {
      throw refuse(" has more than the limit of " + std::to_string(most_digits) + " digits");
    }
    rest.remove_prefix(digits.size());
    return digits;
  };
  const auto power_of_ten = [](std::size_t zeros) {
    return Big::of_digits("1" + std::string(zeros, '0'));
  };

  const bool negative = take_sign();
  const std::string_view whole = take_digits();
  Rational x = Big::of_digits(whole);
  bool complete = !whole.empty();
  if (take("/")) {
    const std::string_view below = take_digits();
    const Rational denominator = Big::of_digits(below);
    complete = complete && !below.empty();
    if (complete && denominator == 0) throw refuse(" divides by zero");
    if (complete) x /= denominator;
  } else {
    if (take(".")) {
      const std::string_view fraction = take_digits();
      complete = complete || !fraction.empty();
      x += Big::of_digits(fraction) / power_of_ten(fraction.size());
    }
    if (take("eE")) {
      const bool shrinks = take_sign();
      const std::string_view digits = take_digits();
      complete = complete && !digits.empty();
      const auto exponent = Big::of_digits(digits).to_integer();
      if (!exponent || *exponent > limits::exponent) {
        throw refuse(" has an exponent past the limit of " + std::to_string(limits::exponent));
      }
      const Rational power = power_of_ten(static_cast<std::size_t>(*exponent));
      x = shrinks ? x / power : x * power;
    }
    // The limit holds for the number as it is written back, so that what was read can be reread.
    if (x.big_ &&
        std::max(x.numerator().str().size(), x.denominator().str().size()) > most_digits) {
      throw refuse(" needs more than the limit of " + std::to_string(most_digits) + " digits");
    }
  }
  if (!complete || !rest.empty()) throw refuse(" is not a number such as 7, 0.5 or 7/3");
  return negative ? -x : x;
}

namespace {

template <class Combine>
Rational fold_in_pairs(std::vector<Rational> terms, Combine combine) {
  for (std::size_t step = 1; step < terms.size(); step *= 2) {
    for (std::size_t i = 0; i + step < terms.size(); i += 2 * step) {
      terms[i] = combine(terms[i], std::exchange(terms[i + step], 0));
    }
  }
  return terms.empty() ? 0 : terms.front();
}

}  // namespace

Rational sum(std::vector<Rational> terms) { return fold_in_pairs(std::move(terms), std::plus()); }

Rational gcd(std::vector<Rational> terms) {
  return abs(
      fold_in_pairs(std::move(terms), [](const auto& x, const auto& y) { return gcd(x, y); }));
}

std::ostream& operator<<(std::ostream& stream, const Rational& x) { return stream << x.str(); }

}  // namespace shiftclass
