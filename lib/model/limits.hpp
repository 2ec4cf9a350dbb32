// What the product accepts. docs/limits.md gives the same figures to users.
#pragma once

#include <cstddef>
#include <cstdint>

namespace shiftclass::limits {

inline constexpr std::size_t file_bytes = std::size_t{256} << 20;
/// Of the parts of a workbook that are read.
inline constexpr std::size_t unpacked_bytes = std::size_t{256} << 20;
inline constexpr std::size_t jobs = 2'000'000;
inline constexpr std::size_t shifts = 200'000;
/// Of a formula, and the vertices and the k of a graph.
inline constexpr std::int64_t variables = 2'000'000;
inline constexpr std::size_t clauses = 2'000'000;
inline constexpr std::size_t literals = 20'000'000;
inline constexpr std::size_t edges = 5'000'000;
/// Of a preemptive schedule. Past it the answer is unknown, since the result could not be read.
inline constexpr std::size_t stints = 2'500'000;
inline constexpr std::int64_t machines = 1'000'000'000'000'000'000;
inline constexpr std::size_t nesting = 64;
inline constexpr std::size_t json_values = 24'000'000;
inline constexpr std::size_t digits = 1'000;
/// A total has the denominators of all its terms, so that results need more than instances.
inline constexpr std::size_t result_digits = 2'000'000;
inline constexpr std::int64_t exponent = 1'000;
/// Pairs of a job and a shift that it fits, where they are listed: in the search and the checker.
inline constexpr std::size_t fitting_pairs = 20'000'000;
/// Of the common denominator of the values or costs that one search weighs against each other.
inline constexpr std::int64_t common_denominator_digits = 5'000;
/// With limits or travel, the time from the first job to the last and the total of the values and
/// costs each have at most this many binary digits, in units of their greatest common divisor.
inline constexpr std::int64_t duty_bits = 50;
/// Each pair of them gets a time.
inline constexpr std::size_t places_with_coordinates = 1500;
/// Comparisons of partial duties that the checker makes for one leaf of a certificate.
inline constexpr std::int64_t duty_check_steps = 20'000'000'000;
/// Numbers in the partial duties that it holds at once.
inline constexpr std::size_t duty_check_numbers = 50'000'000;

}  // namespace shiftclass::limits
