#include "planner/tables/read/values.hpp"

#include <map>

#include <fmt/core.h>

#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/rota.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/read/cell_numbers.hpp"

namespace shiftclass::tables {
namespace {

// Past so many levels, weights that keep each above all those below it grow too large to solve
// with.
constexpr std::size_t most_strict_levels = 10;

// A weight for each level, from the lowest, such that one job outweighs all those of lower levels
// that it could displace: those in its run of jobs, of which each is too close to an earlier one.
// Under limits or travel it could displace any job.
std::vector<Rational> strict_weights(const Spreadsheet& sheet,
                                     const std::vector<std::size_t>& level_of, std::size_t levels) {
  const Rota& rota = sheet.rota;
  const bool are_all_rivals = sheet.has_duty_flags || needs_duties(rota.rules);
  const std::vector<Job>& jobs = rota.instance.jobs;
  std::vector<std::vector<std::int64_t>> runs;
  Rational reach;
  for (const std::size_t j :
       indices_by(jobs.size(), [&](auto k) -> auto& { return jobs[k].start; })) {
    if (runs.empty() || (!are_all_rivals && reach <= jobs[j].start))
      runs.emplace_back(levels), reach = jobs[j].finish;
    reach = std::max(reach, jobs[j].finish + gap_after(rota.rules, j));
    ++runs.back()[level_of[j]];
  }
  std::vector<Rational> weights;
  std::vector<Rational> below(runs.size());
  for (std::size_t level = 0; level < levels; ++level) {
    Rational weight = weights.empty() ? 1 : weights.back() + 1;
    for (std::size_t r = 0; r < runs.size(); ++r) {
      if (runs[r][level] > 0) weight = std::max(weight, below[r] + 1);
    }
    for (std::size_t r = 0; r < runs.size(); ++r) below[r] += weight * runs[r][level];
    weights.push_back(weight);
  }
  return weights;
}

// The higher a job's merit, the more it counts. One with none is below all the others.
void weigh_by_merit(const std::vector<std::string_view>& cells,
                    const std::vector<std::optional<Rational>>& merits, Spreadsheet& sheet) {
  std::map<std::optional<Rational>, std::string> shown;
  for (std::size_t j = 0; j < cells.size(); ++j)
    shown.emplace(merits[j], merits[j] ? printable(cells[j]) : "blank");
  const std::vector<std::optional<Rational>> levels = sorted_unique(merits);
  std::vector<std::size_t> level_of;
  level_of.reserve(merits.size());
  for (const auto& merit : merits)
    level_of.push_back(std::ranges::lower_bound(levels, merit) - levels.begin());
  const bool is_strict = levels.size() <= most_strict_levels;
  std::vector<Rational> weights =
      is_strict ? strict_weights(sheet, level_of, levels.size()) : std::vector<Rational>();
  while (weights.size() < levels.size()) weights.emplace_back(weights.size() + 1);
  for (std::size_t j = 0; j < cells.size(); ++j)
    sheet.rota.instance.jobs[j].value = weights[level_of[j]];
  std::vector<std::string> pairs;
  for (std::size_t level = levels.size(); level-- > 0;)
    pairs.push_back(shown[levels[level]] + " is " + weights[level].str());
  sheet.notes.push_back(fmt::format("the priorities were turned into values, so that {}: {}",
                                    is_strict ? "no job is dropped for any number of lower ones"
                                              : "each is worth 1 more than the next",
                                    joined(pairs)));
}

void read_numbers(const std::vector<Cell>& cells, Spreadsheet& sheet) {
  std::size_t blanks = 0;
  for (std::size_t j = 0; j < cells.size(); ++j) {
    blanks += cells[j].is_blank() ? 1 : 0;
    sheet.rota.instance.jobs[j].value = cells[j].is_blank() ? 1 : cell_number(cells[j]);
  }
  if (blanks > 0)
    sheet.notes.push_back("an empty value was taken to be 1, in " + counted(blanks, "cell"));
}

std::optional<Rational> merit_in(const Cell& cell, std::string_view written) {
  if (cell.is_blank()) return std::nullopt;
  const Column& column = cell.of_column();
  if (column.scale == Scale::words ? !column.words->contains(folded(written))
                                   : !looks_numeric(cell.text))
    cell.ask_meaning("is not a priority like the others",
                     column.scale == Scale::lower_first
                         ? "a number, the lower the more important"
                         : "a number, the higher the more important");
  return column.scale == Scale::lower_first ? -cell_number(cell) : cell_number(cell);
}

}  // namespace

void read_values(const Table& table, const std::vector<TimedRow>& rows, Spreadsheet& sheet) {
  std::optional<std::size_t> k = table.find(Role::value);
  const std::optional<std::size_t> priority = table.find(Role::priority);
  if (priority && (!k || table.columns[*priority].given ||
                   !table.any_cell(*k, [](const Cell&) { return true; })))
    k = priority;
  if (!k || rows.empty()) return;
  const Column& column = table.columns[*k];
  if (column.is_doubtful && sheet.rota.instance.problem == Problem::mscs) {
    const bool is_reversed = column.scale == Scale::lower_first;
    sheet.notation.caveats.push_back(
        fmt::format("Under {}, a {} was taken to be more important; --priority {} reverses that.",
                    quote(column.heading),
                    is_reversed ? "lower number, or an earlier letter," : "higher number",
                    is_reversed ? "1-is-lowest" : "1-is-highest"));
  }
  std::vector<Cell> cells;
  cells.reserve(rows.size());
  for (const TimedRow& timed : rows) cells.push_back(table.cell(table.row(timed.row), k));
  if (column.role == Role::value && sheet.rota.instance.problem == Problem::mscs)
    sheet.has_amounts = column.scale == Scale::values;
  if (column.scale == Scale::values) return read_numbers(cells, sheet);
  std::vector<std::string_view> written;
  std::vector<std::optional<Rational>> merits;
  for (std::size_t j = 0; j < rows.size(); ++j) {
    written.push_back(cells[j].is_blank() ? ""
                                          : std::string_view(table.row(rows[j].row).cells[*k]));
    merits.push_back(merit_in(cells[j], written.back()));
  }
  weigh_by_merit(written, merits, sheet);
}

}  // namespace shiftclass::tables
