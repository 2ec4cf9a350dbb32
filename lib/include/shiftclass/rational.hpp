#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace shiftclass {

/// An exact rational number of any size: a Boost.Multiprecision `mpq_rational`.
///
/// While numerator and denominator fit in 62 bits they are held in place. Nearly every time and
/// value does, so that reading a job allocates nothing, and Boost stays out of this header.
class Rational {
 public:
  Rational() = default;

  template <std::integral Integer>
  Rational(Integer whole) {
    if (std::cmp_less(whole, in_place_limit) && std::cmp_greater(whole, -in_place_limit)) {
      numerator_ = static_cast<std::int64_t>(whole);
    } else {
      *this = parse(std::to_string(whole));
    }
  }

  /// Throws std::domain_error if the denominator is 0, as does every division.
  Rational(std::int64_t numerator, std::int64_t denominator);

  /// Reads "7", "-7/3", "0.1" or "2.5e3" exactly. Throws InputError.
  static Rational parse(std::string_view text);
  /// The same, with another limit on the digits of each part.
  static Rational parse(std::string_view text, std::size_t most_digits);
  static Rational power_of_two(std::int64_t exponent);

  /// "7" or "-7/3", in lowest terms.
  [[nodiscard]] std::string str() const;
  [[nodiscard]] bool is_integer() const;
  [[nodiscard]] Rational numerator() const;
  [[nodiscard]] Rational denominator() const;
  [[nodiscard]] Rational floor() const;
  [[nodiscard]] Rational ceil() const { return -(-*this).floor(); }
  /// The number itself, if it is whole and smaller than 2^62 in size.
  [[nodiscard]] std::optional<std::int64_t> to_integer() const {
    return denominator_ == 1 ? std::optional(numerator_) : std::nullopt;
  }
  /// An approximation, for guiding and drawing.
  [[nodiscard]] double to_double() const;
  /// The number of binary digits in the numerator.
  [[nodiscard]] std::int64_t numerator_bits() const;

  friend Rational operator+(const Rational& x, const Rational& y) {
    return both_whole(x, y) ? Rational(x.numerator_ + y.numerator_) : add(x, y);
  }
  friend Rational operator-(const Rational& x, const Rational& y) {
    return both_whole(x, y) ? Rational(x.numerator_ - y.numerator_) : add(x, -y);
  }
  friend Rational operator*(const Rational& x, const Rational& y);
  friend Rational operator/(const Rational& x, const Rational& y);
  Rational operator-() const;
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  Rational& operator/=(const Rational& other) { return *this = *this / other; }

  friend std::strong_ordering operator<=>(const Rational& x, const Rational& y) {
    return both_whole(x, y) ? x.numerator_ <=> y.numerator_ : compare(x, y);
  }
  friend bool operator==(const Rational& x, const Rational& y) { return std::is_eq(x <=> y); }

  /// The largest number of which both are whole multiples; 0 if both are 0.
  friend Rational gcd(const Rational& x, const Rational& y);

 private:
  struct Big;
  static constexpr std::int64_t in_place_limit = std::int64_t{1} << 62;

  static bool both_whole(const Rational& x, const Rational& y) {
    return x.denominator_ == 1 && y.denominator_ == 1;
  }
  static Rational add(const Rational& x, const Rational& y);
  static std::strong_ordering compare(const Rational& x, const Rational& y);

  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;  // 0 when the number is in big_.
  std::shared_ptr<const Big> big_;
};

inline Rational abs(const Rational& x) { return x < 0 ? -x : x; }

/// Both fold in pairs, which stays fast when all the denominators differ.
Rational sum(std::vector<Rational> terms);
Rational gcd(std::vector<Rational> terms);

std::ostream& operator<<(std::ostream& stream, const Rational& x);

}  // namespace shiftclass
