#include "planner/tables/read/edits.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/read/header_rows.hpp"

namespace shiftclass::tables {
namespace {

std::vector<TableReading*> tables_of(Reading& reading) {
  std::vector<TableReading*> tables = {&reading.jobs, &reading.staff};
  for (TableReading& table : reading.further) tables.push_back(&table);
  return tables;
}

// With a column for each cell of the widest row.
std::pair<BoundHeader, std::span<const TableRow>> widest_header(const TableFiles& files,
                                                                const Reading& reading,
                                                                const TableReading& table) {
  const auto [grid, rows] = rows_of(files, reading, table);
  BoundHeader header =
      bind_header(rows, table, Spelling({table.languages, table.terms}), grid->origin, true);
  for (const TableRow& row : rows.subspan(header.first_data)) {
    while (header.columns.size() < row.cells.size()) add_column(header, table);
  }
  return {std::move(header), rows};
}

void follow_priority(bool one_is_highest, ColumnRule& rule) {
  if ((rule.role != Role::value && rule.role != Role::priority) || rule.scale == Scale::words)
    return;
  const bool has_places = std::ranges::any_of(
      rule.words, [](const auto& entry) { return entry.second.sense == Sense::text; });
  rule.scale = one_is_highest ? Scale::lower_first
               : has_places   ? Scale::higher_first
                              : Scale::values;
  rule.is_doubtful = false;
}

}  // namespace

void edit_columns(const TableFiles& files, const SheetOptions& options, Reading& reading) {
  for (ColumnRule& rule : reading.jobs.columns) {
    if (options.one_is_highest) follow_priority(*options.one_is_highest, rule);
  }
  if (options.columns.empty() && options.ignored.empty()) return;
  std::deque<std::string> texts;
  std::vector<ColumnName> names;
  for (TableReading* table : tables_of(reading)) {
    const BoundHeader header = widest_header(files, reading, *table).first;
    std::vector<ColumnRule> added;
    for (std::size_t k = 0; k < header.columns.size(); ++k) {
      const Column& column = header.columns[k];
      names.push_back({texts.emplace_back(column.heading),
                       texts.emplace_back(column.full_heading()), k, table->rows});
      ColumnRule rule = header.rules[k] != nullptr ? *header.rules[k] : ColumnRule{};
      if (!apply_column_options(options, names.back(), rule)) continue;
      rule.question.clear();
      rule.is_doubtful = rule.is_doubtful && rule.role != Role::label;
      std::erase_if(rule.words,
                    [&](const auto& entry) { return !can_hold(rule.role, entry.second); });
      if (header.rules[k] != nullptr && rule.pattern.empty()) {
        table->columns[header.rules[k] - table->columns.data()] = std::move(rule);
        continue;
      }
      rule.pattern.clear();
      rule.heading = column.heading.empty() ? "" : column.full_heading();
      rule.position = column.heading.empty() ? k + 1 : 0;
      added.push_back(std::move(rule));
    }
    std::ranges::move(added, std::back_inserter(table->columns));
  }
  require_known_headings(options, names);
}

void edit_words(const TableFiles& files, const SheetOptions& options, Reading& reading) {
  const Words words = words_given(options);
  if (words.empty()) return;
  std::set<std::string> placed;
  for (TableReading* table : tables_of(reading)) {
    const auto [header, rows] = widest_header(files, reading, *table);
    for (std::size_t k = 0; k < header.columns.size(); ++k) {
      if (header.rules[k] == nullptr) continue;
      ColumnRule& rule = table->columns[header.rules[k] - table->columns.data()];
      const auto place = [&](const std::string& text) {
        const auto word = words.find(folded(text));
        if (word == words.end() || !can_hold(rule.role, word->second)) return;
        rule.words[word->first] = word->second;
        placed.insert(word->first);
      };
      place(header.columns[k].slot);
      for (const TableRow& row : rows.subspan(header.first_data)) {
        if (k < row.cells.size()) place(row.cells[k]);
      }
    }
  }
  for (const auto& [key, word] : words) {
    if (!placed.contains(key))
      throw InputError("--word", quote(word.written) + " is in no column whose role can take " +
                                     quote(word.meaning()));
  }
}

}  // namespace shiftclass::tables
