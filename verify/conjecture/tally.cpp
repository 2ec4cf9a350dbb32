#include "verify/conjecture/tally.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include <fmt/core.h>

#include "lib/io/text_table.hpp"

namespace shiftclass::verify {
namespace {

void raise(Bulk& most, const Bulk& other) {
  most = {std::max(most.jobs, other.jobs), std::max(most.shifts, other.shifts),
          std::max(most.bytes, other.bytes)};
}

}  // namespace

void Tally::add(const Trial& trial, std::uint64_t jobs) {
  const Outcome outcome = trial.finding.outcome;
  ++(trial.is_outside ? outside
                      : *std::array{&yes, &no, &undecided}.at(static_cast<std::size_t>(outcome)));
  if (outcome != Outcome::undecided) largest = std::max(largest, jobs);
  if (trial.target) raise(growth[jobs], *trial.target);
}

void Tally::add(const Tally& other) {
  yes += other.yes;
  no += other.no;
  undecided += other.undecided;
  outside += other.outside;
  largest = std::max(largest, other.largest);
  for (const auto& [jobs, bulk] : other.growth) raise(growth[jobs], bulk);
}

std::string growth_text(const Tally& tally) {
  if (tally.growth.empty()) return {};
  const std::uint64_t last = tally.growth.rbegin()->first;
  TextRows rows = {{"source, up to", "target's jobs", "shifts", "bytes"}};
  Bulk most;
  std::pair<std::uint64_t, Bulk> half_way;
  for (auto entry = tally.growth.begin(); entry != tally.growth.end();) {
    const auto& [jobs, bulk] = *entry++;
    raise(most, bulk);
    if (2 * jobs <= last) half_way = {jobs, most};
    if (entry != tally.growth.end() &&
        (last > 16 && std::bit_ceil(entry->first) == std::bit_ceil(jobs)))
      continue;
    rows.push_back({std::to_string(jobs), std::to_string(most.jobs), std::to_string(most.shifts),
                    std::to_string(most.bytes)});
  }
  const auto power = [&](std::uint64_t Bulk::* part) {
    const auto ratio = [](std::uint64_t x, std::uint64_t y) {
      return std::log(static_cast<double>(x) / static_cast<double>(y));
    };
    return ratio(most.*part, half_way.second.*part) / ratio(last, half_way.first);
  };
  std::string table =
      "The largest targets, by the jobs of the source, or its t:\n" + aligned(rows, "rrrr");
  if (half_way.first == 0 || half_way.second.jobs == 0 || half_way.second.bytes == 0) return table;
  return table + fmt::format(
                     "From {} to {}, the jobs grow as the power {:.1f}, and the bytes as the power "
                     "{:.1f}.\n",
                     half_way.first, last, power(&Bulk::jobs), power(&Bulk::bytes));
}

}  // namespace shiftclass::verify
