#include "planner/tables/values.hpp"

#include <map>

#include <fmt/core.h>

#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/columns/contents.hpp"
#include "planner/tables/numbers.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

// Past so many levels, weights that keep each above all those below it grow too large to solve
// with.
constexpr std::size_t most_strict_levels = 10;

// From the lowest up, squeezed.
constexpr std::array<std::string_view, 8> ladder = {
    " lowest verylow trivial wont ",
    " low l lo minor could couldhave optional nicetohave green laag niedrig basse baja no ",
    " routine nonurgent noturgent ",
    " medium med m mid normal standard moderate regular average should shouldhave amber yellow "
    "middel normaal mittel moyenne media ",
    " high h hi major important must musthave red hoog hoch haute alta yes ",
    " veryhigh urgent essential dringend ",
    " highest top critical ",
    " emergency immediate asap stat blocker spoed "};

std::optional<Rational> level_of_word(std::string_view text) {
  std::string word = squeezed(text);
  std::erase_if(word, [](char c) { return c >= '0' && c <= '9'; });
  word = replaced(word, "priority", "");
  for (const std::string& reading : {word, word.starts_with('p') ? word.substr(1) : word}) {
    const auto* found = std::ranges::find_if(
        ladder, [&](std::string_view words) { return is_among(reading, words); });
    if (found != ladder.end()) return found - ladder.begin();
  }
  return std::nullopt;
}

// P1, "Priority 2", "Cat 1", "1st", or one of the letters A to E.
std::optional<Rational> place_in(std::string_view text) {
  const std::vector<std::string> words = words_of(text);
  if (words.size() == 1 && words[0].size() == 1 && words[0][0] >= 'a' && words[0][0] <= 'e')
    return words[0][0] - 'a' + 1;
  const auto number = std::ranges::find_if(
      words, [](const std::string& word) { return has_digit(word) && word.size() < 9; });
  const bool is_place = words.size() == 2 && number != words.end() &&
                        is_among(words[number == words.begin() ? 1 : 0],
                                 " p prio priority cat category level tier class sev st nd rd th ");
  return is_place ? std::optional(Rational::parse(*number)) : std::nullopt;
}

// What a heading such as "priority (1 = highest)" or "priority, higher is better" says.
std::optional<bool> says_one_is_highest(const Column& column) {
  const std::vector<std::string> words = words_of(column.full_heading());
  const auto is_good = [](const std::string& word) {
    return is_among(word,
                    " highest high top most best better first urgent important critical more ");
  };
  const auto is_bad = [](const std::string& word) {
    return is_among(word, " lowest low least worst last less ");
  };
  const auto is_small = [](const std::string& word) {
    return is_among(word, " 0 1 lower smaller lowest low smallest ");
  };
  const auto is_large = [&](const std::string& word) {
    return (has_digit(word) && !is_small(word)) ||
           is_among(word, " higher larger bigger highest high ");
  };
  for (std::size_t k = 1; k + 1 < words.size(); ++k) {
    if (!is_small(words[k]) && !is_large(words[k])) continue;
    std::size_t next = k + 1;
    while (next + 1 < words.size() &&
           is_among(words[next], " is the being means number numbers value are "))
      ++next;
    const bool is_range =
        k > 1 && has_digit(words[k - 1]) && has_digit(words[k]) && next + 1 < words.size();
    if (has_digit(words[next]) && !has_digit(words[k]))
      return is_small(words[k]) != is_small(words[next]);  // "highest = 1"
    if (!is_range && (is_good(words[next]) || is_bad(words[next])))
      return is_small(words[k]) == is_good(words[next]);
  }
  return std::nullopt;
}

// A weight for each level, from the lowest, such that one job outweighs all those of lower levels
// that it could displace: those in its run of jobs, of which each is too close to an earlier one.
std::vector<Rational> strict_weights(const Rota& rota, const std::vector<std::size_t>& level_of,
                                     std::size_t levels) {
  const std::vector<Job>& jobs = rota.instance.jobs;
  std::vector<std::vector<std::int64_t>> runs;
  Rational reach;
  for (const std::size_t j :
       indices_by(jobs.size(), [&](auto k) -> auto& { return jobs[k].start; })) {
    if (runs.empty() || reach <= jobs[j].start) runs.emplace_back(levels), reach = jobs[j].finish;
    reach = std::max(reach, jobs[j].finish + rota.rules.gap);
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
void weigh_by_merit(const std::vector<Cell>& cells,
                    const std::vector<std::optional<Rational>>& merits, Spreadsheet& sheet) {
  std::map<std::optional<Rational>, std::string> shown;
  for (std::size_t j = 0; j < cells.size(); ++j)
    shown.emplace(merits[j], merits[j] ? printable(cells[j].text) : "blank");
  const std::vector<std::optional<Rational>> levels = sorted_unique(merits);
  std::vector<std::size_t> level_of;
  level_of.reserve(merits.size());
  for (const auto& merit : merits)
    level_of.push_back(std::ranges::lower_bound(levels, merit) - levels.begin());
  const bool is_strict = levels.size() <= most_strict_levels;
  std::vector<Rational> weights =
      is_strict ? strict_weights(sheet.rota, level_of, levels.size()) : std::vector<Rational>();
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

void read_numbers(const std::vector<Cell>& cells, const NumberReader& numbers, Spreadsheet& sheet) {
  std::size_t blanks = 0;
  for (std::size_t j = 0; j < cells.size(); ++j) {
    blanks += is_blank(cells[j].text) ? 1 : 0;
    sheet.rota.instance.jobs[j].value = is_blank(cells[j].text) ? 1 : numbers.read(cells[j]);
  }
  if (blanks > 0)
    sheet.notes.push_back("an empty value was taken to be 1, in " + counted(blanks, "cell"));
}

void read_priorities(const std::vector<Cell>& cells, const Values& values,
                     const NumberReader& numbers, const SheetOptions& options, Spreadsheet& sheet) {
  const Column& column = cells[0].of_column();
  const bool are_words =
      most_are(values, [](auto text) { return level_of_word(text).has_value(); });
  const bool are_places =
      !are_words && most_are(values, [](auto text) { return place_in(text).has_value(); });
  const std::optional<bool> said =
      options.one_is_highest ? options.one_is_highest : says_one_is_highest(column);
  const bool one_is_highest =
      said.value_or(are_places || column.word.starts_with("rank") || column.word == "triage");
  if (!are_words && !said && sheet.rota.instance.problem == Problem::mscs) {
    sheet.notation.caveats.push_back(
        fmt::format("Under {}, a {} was taken to be more important; --priority {} reverses that.",
                    quote(column.heading),
                    one_is_highest ? "lower number, or an earlier letter," : "higher number",
                    one_is_highest ? "1-is-lowest" : "1-is-highest"));
  }
  if (!are_words && !are_places && !one_is_highest) {
    read_numbers(cells, numbers, sheet);
    return;
  }
  std::vector<std::optional<Rational>> merits;
  for (const Cell& cell : cells) {
    std::optional<Rational>& merit = merits.emplace_back();
    if (is_blank(cell.text)) continue;
    merit = are_words                  ? level_of_word(cell.text)
            : looks_numeric(cell.text) ? numbers.read(cell)
                                       : place_in(cell.text);
    if (!merit)
      cell.refuse_or_ignore(quote(cell.text) +
                            " is not a priority like the others; use numbers, or P1 and P2, or "
                            "words such as High, Medium and Low");
    if (!are_words && one_is_highest) merit = -*merit;
  }
  weigh_by_merit(cells, merits, sheet);
}

}  // namespace

void read_values(const Table& table, const std::vector<TimedRow>& rows, const SheetOptions& options,
                 Spreadsheet& sheet) {
  std::optional<std::size_t> column = table.find(Role::value);
  const std::optional<std::size_t> priority = table.find(Role::priority);
  if (priority && (!column || table.columns[*priority].given || table.values(*column, 1).empty()))
    column = priority;
  if (!column || rows.empty()) return;
  std::vector<Cell> cells;
  cells.reserve(rows.size());
  for (const TimedRow& timed : rows) cells.push_back(table.cell(table.rows[timed.row], column));
  const NumberReader numbers(table, options.decimal_mark);
  const Values values = table.values(*column);
  const bool is_reversed =
      options.one_is_highest == true || says_one_is_highest(table.columns[*column]) == true;
  if (column != priority && !is_reversed) {
    read_numbers(cells, numbers, sheet);
    return;
  }
  if (!values.empty() && !most_are(values, [](auto text) {
        return looks_numeric(text) || level_of_word(text) || place_in(text) || has_digit(text);
      })) {
    const auto cell = std::ranges::find_if(cells, [](const Cell& own) {
      return !is_blank(own.text) && !level_of_word(own.text) && !has_digit(own.text);
    });
    if (cell != cells.end())
      cell->refuse_or_ignore(quote(cell->text) +
                             " is not a known priority; use numbers, or P1 and P2, or words such "
                             "as High, Medium and Low");
  }
  read_priorities(cells, values, numbers, options, sheet);
}

}  // namespace shiftclass::tables
