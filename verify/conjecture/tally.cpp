#include "verify/conjecture/tally.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include <fmt/core.h>

#include "lib/io/text_table.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::verify {
namespace {

void raise(Bulk& most, const Bulk& other) {
  most = {std::max(most.jobs, other.jobs), std::max(most.shifts, other.shifts),
          std::max(most.bytes, other.bytes)};
}

// The largest extent of a source up to the limit, and the largest target of any such source.
std::pair<std::uint64_t, Bulk> growth_up_to(const Tally& tally, std::uint64_t limit) {
  std::pair<std::uint64_t, Bulk> most;
  for (const auto& [extent, bulk] : tally.growth) {
    if (extent > limit) break;
    most.first = extent;
    raise(most.second, bulk);
  }
  return most;
}

}  // namespace

Bulk bulk_of(const AnyProblem& target) {
  const Size size = size_of(target);
  return {size.jobs, size.shifts, to_json(target).size()};
}

std::uint64_t extent_of(const AnyProblem& source) {
  const Size size = size_of(source);
  return size.jobs + (problem_of(source) == Problem::sat ? size.shifts : 0);
}

void Tally::add(const Trial& trial, std::uint64_t extent) {
  const Outcome outcome = trial.finding.outcome;
  ++(trial.is_outside ? outside
                      : *std::array{&yes, &no, &undecided}.at(static_cast<std::size_t>(outcome)));
  if (outcome != Outcome::undecided) largest = std::max(largest, extent);
  if (trial.target) raise(growth[extent], *trial.target);
  mapped += trial.mapped;
}

void Tally::add(const Tally& other) {
  yes += other.yes;
  no += other.no;
  undecided += other.undecided;
  outside += other.outside;
  mapped += other.mapped;
  largest = std::max(largest, other.largest);
  for (const auto& [jobs, bulk] : other.growth) raise(growth[jobs], bulk);
}

std::string growth_text(const Tally& tally) {
  if (tally.growth.empty()) return {};
  const std::uint64_t last = tally.growth.rbegin()->first;
  TextRows rows = {{"source, up to", "target's jobs", "shifts", "bytes"}};
  Bulk most;
  const std::pair<std::uint64_t, Bulk> half_way = growth_up_to(tally, last / 2);
  for (auto entry = tally.growth.begin(); entry != tally.growth.end();) {
    const auto& [jobs, bulk] = *entry++;
    raise(most, bulk);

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
  std::string table = "The largest targets, by the size of the source:\n" + aligned(rows, "rrrr");
  if (half_way.first == 0 || half_way.second.jobs == 0 || half_way.second.bytes == 0) return table;
  return table + fmt::format(
                     "From {} to {}, the jobs grow as the power {:.1f}, and the bytes as the power "
                     "{:.1f}.\n",
                     half_way.first, last, power(&Bulk::jobs), power(&Bulk::bytes));
}

bool has_stopped_growing(const Tally& tally) {
  if (tally.growth.empty()) return false;
  const auto [last, most] = growth_up_to(tally, tally.growth.rbegin()->first);
  const auto [half, by_then] = growth_up_to(tally, last / 2);
  // A generator's instances may differ little in length, and are then compared with the shortest.
  const Bulk& early = by_then.bytes > 0 ? by_then : tally.growth.begin()->second;
  return tally.growth.size() > 2 && most.jobs <= early.jobs && most.shifts <= early.shifts;
}

}  // namespace shiftclass::verify
