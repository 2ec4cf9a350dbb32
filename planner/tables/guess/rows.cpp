#include "planner/tables/guess/rows.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/guess/codes.hpp"
#include "planner/tables/guess/columns.hpp"
#include "planner/tables/guess/headings.hpp"
#include "planner/tables/read/row_kinds.hpp"
#include "planner/tables/read/table.hpp"
#include "planner/tables/read/titles.hpp"

namespace shiftclass::tables {
namespace {

InputError no_header(const Draft& table, const TableRow& first) {
  return {
      table.origin,
      "no row names a start and an end column, such as 'start' and 'finish'; the first row is " +
          quote(text_of(first)) +
          "; --column 'HEADING=start' names the first, and --column 'HEADING=end' or "
          "'HEADING=duration' the second; #2 stands for the second column" +
          (table.sheet == Sheet::jobs
               ? ""
               : "; a list of names with no times needs --column 'HEADING=person'")};
}

std::string place_of_row(const Draft& table, const TableRow& row) {
  return fmt::format("{}: row {}", table.origin, row.number);
}

// It begins with a word such as "Total", and has no start, no end and no range.
bool is_a_total(const Draft& table, const TableRow& row) {
  if (has_digit(first_text(row).substr(0, 1))) return false;
  const std::string word = folded(first_text(row));
  const auto begins_it = [&](const std::string& total) { return word.starts_with(total); };
  if (!is_among(word, "[sum]") && std::ranges::none_of(word_list("[total]").words, begins_it))
    return false;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    const Role role = table.columns[k].role;
    const bool is_a_sum =
        role != Role::start && role != Role::finish && !table.is_range(row.cells[k]);
    if (holds_times(role) && !row.cells[k].empty() && !is_a_sum && row.cells[k] != first_text(row))
      return false;
  }
  return true;
}

bool heads_a_legend(const TableRow& row) {
  return std::ranges::all_of(row.cells, [](const std::string& cell) {
    return std::ranges::all_of(
        words_of(cell), [](const std::string& word) { return is_among(word, "[heads a legend]"); });
  });
}

class Drafter {
 public:
  Drafter(Located found, Questions& questions)
      : table_(std::move(found.blank)), rows_(found.rows), questions_(&questions) {
    if (rows_.empty()) throw InputError(table_.origin, "is empty");
    if (!found.header) found.header = header_by_positions();
    table_.is_lost = !found.header;
    if (table_.is_lost) questions.add(no_header(table_, rows_[0]));
    const std::span first = rows_.first(std::min(rows_.size(), most_title_rows));
    header_ =
        found.header
            ? std::move(*found.header)
            : header_at(rows_, std::ranges::max_element(first, {}, filled_cells) - first.begin(),
                        table_);
  }

  Draft take() {
    TableReading& plan = table_.plan;
    plan.header_row = table_.header_row = header_.first_data == 0 ? 0 : rows_[header_.index].number;
    plan.header_rows = header_.first_data == 0 ? 0 : header_.has_two_rows ? 2 : 1;
    plan.has_units = header_.first_data > header_.index + 1;
    table_.titles = rows_.first(header_.index);
    table_.rows = rows_under(rows_, header_.index, header_.first_data);
    require_within_rows(table_, table_.rows.size());
    for (const TableRow& row : table_.rows) {
      while (header_.columns.size() < row.cells.size())
        header_.columns.push_back(column_for("", "", header_.columns.size(), table_));
    }
    // The roles say which rows are remarks, and remarks must have no say in the roles.
    settle_roles();
    take_legend();
    if (keep_own_rows() || !legend_.cells.empty()) settle_roles();
    if (!table_.days.empty() && !table_.has(Role::date) && !table_.has(Role::days)) {
      Candidate& column = table_.columns.emplace_back();
      column.heading = "the rows that name a day";
      column.set_role(Role::date);
      column.is_made_up = true;
    }
    table_.set_selectors({});
    ask_about_wide_rows();
    questions_->attempt([&] { look_at_titles(); });
    return std::move(table_);
  }

 private:
  // No row is a header if the first has times, and --column gives their places.
  [[nodiscard]] std::optional<Header> header_by_positions() const {
    Header none;
    for (std::size_t k = 0; k < rows_[0].cells.size(); ++k)
      none.columns.push_back(column_for("", "", k, table_));
    for (std::size_t k = 0; k < none.columns.size(); ++k) {
      if (holds_times(none.columns[k].role) && has_digit(rows_[0].cells[k])) return none;
    }
    return std::nullopt;
  }

  void settle_roles() {
    table_.columns = header_.columns;
    settle_columns(table_);
  }

  void take_legend() {
    std::set<std::string> used;
    for (std::size_t k = 0; k < table_.columns.size() && table_.legend_grid != nullptr; ++k) {
      if (!holds_times(table_.columns[k].role)) continue;
      used.insert(folded(table_.columns[k].slot));
      for (const std::string_view text : table_.all_values(k)) {
        if (may_be_a_code_in(table_.columns[k].role, text)) used.insert(folded(text));
      }
    }
    const bool is_own = table_.legend_grid == table_.grid;
    table_.codes.clear();
    if (table_.legend_grid == nullptr) return;
    const std::span<const TableRow> rows = is_own ? rows_ : table_.legend_grid->rows;
    const std::vector<LegendEntry> entries = possible_entries(rows, *table_.spelling);
    const Legend legend =
        legend_of(rows, entries, {used, {}}, is_own ? table_.header_row : 0, table_.origin);
    if (legend.codes.empty()) {
      table_.legend_grid = nullptr;
      return;
    }
    table_.codes = legend.codes;
    for (const LegendEntry& entry : entries) {
      if (legend.cells.contains({entry.row, entry.first_column}))
        judge_entry(entry, used.contains(folded(entry.code)), table_);
    }
    table_.plan.legend = is_own ? "" : table_.legend_grid->sheet;
    for (const TableRow& row : rows) {
      const bool is_apart =
          !is_own || row.number < table_.header_row || legend.headers.contains(row.number);
      if (is_apart && heads_a_legend(row)) table_.plan.row_rules[text_of(row)] = RowRule::header;
    }
    if (is_own) legend_ = legend;
  }

  // True if some are not the table's.
  bool keep_own_rows() {
    for (const TableRow& row : table_.rows) {
      if (is_a_total(table_, row)) table_.plan.row_rules[first_text(row)] = RowRule::unread;
    }
    const std::optional<std::size_t> start = table_.find(Role::start);
    TableShape shape{
        &table_,
        {},
        has_times(table_),
        table_.has(Role::of_day) || (start && all_are(table_.values(*start, 20), table_.is_days)),
        &legend_,
        &table_.plan.row_rules,
        [&](std::size_t, const std::string& text) {
          return table_.decoded(text) != text || is_an_answer(text) || means_whole_day(text);
        }};
    std::ranges::transform(table_.columns, std::back_inserter(shape.roles), &Column::role);
    const std::vector<RowKind> kinds = kinds_of_rows(shape);
    const auto all = std::exchange(table_.rows, {});
    std::set<std::size_t> beside;  // The columns that the legend takes.
    for (std::size_t r = 0; r < all.size(); ++r) {
      if (kinds[r] == RowKind::day) table_.days.emplace_back(all[r].get().cells.back());
      if (kinds[r] != RowKind::day && kinds[r] != RowKind::remark)
        table_.rows.emplace_back(without_legend(all[r], beside));
    }
    if (!table_.days.empty() && !table_.titles.empty() &&
        is_lone_day(table_.titles.back(), *table_.spelling))
      table_.days.emplace_back(table_.titles.back().cells.back());
    for (const std::size_t k : beside) {
      Candidate& column = header_.columns[k];
      if (!column.given && table_.values(k, 1).empty())
        column.set_role(!column.heading.empty() && heads_a_legend({0, {column.heading}})
                            ? Role::ignored
                            : Role::unused);
    }
    return table_.rows.size() < all.size();
  }

  const TableRow& without_legend(const TableRow& row, std::set<std::size_t>& columns) {
    auto cell = legend_.cells.lower_bound({row.number, 0});
    if (cell == legend_.cells.end() || cell->first != row.number) return row;
    if (!table_.trimmed_rows) table_.trimmed_rows = std::make_shared<std::deque<TableRow>>();
    TableRow& rest = table_.trimmed_rows->emplace_back(row);
    for (; cell != legend_.cells.end() && cell->first == row.number; ++cell) {
      rest.cells[cell->second].clear();
      columns.insert(cell->second);
    }
    while (rest.cells.back().empty()) rest.cells.pop_back();
    return rest;
  }

  // In CSV, a cell past the last heading is most often the tail of one that holds the delimiter.
  void ask_about_wide_rows() {
    const TableRow& headings = rows_[header_.index];
    for (const TableRow& row : table_.rows) {
      if (table_.delimiter == 0 ||
          row.cells.size() <= std::max(headings.width, headings.cells.size()))
        continue;
      Candidate& column = table_.columns[row.cells.size() - 1];
      if (column.given || !column.question.empty()) continue;
      column.question = fmt::format(
          "{}, column {}: {} has no heading; a cell that holds the delimiter needs quotation "
          "marks, or else {} passes over it",
          place_of_row(table_, row), row.cells.size(), quote(row.cells.back()),
          column.ignore_option());
    }
  }

  void look_at_titles() {
    for (const TableRow& title : table_.titles) {
      for (const std::string& words : word_list("[week of]").words) {
        if (table_.plan.week_title.empty() && date_after(words, title, *table_.spelling))
          table_.plan.week_title = words;
      }
      const std::string text = text_of(title);
      const bool may_be_hours = table_.sheet == Sheet::shifts && !table_.of_absences &&
                                !table_.has(Role::status) && !table_.has(Role::of_day);
      if (may_be_hours && has_word(text, "[surely absences]") &&
          !has_word(text, "[surely hours]") && !is_set_aside(text, table_.options->ignored_texts))
        throw InputError(place_of_row(table_, title),
                         "says that the rows are time off, and they would be read as hours of "
                         "duty; give this table with --absences, "
                         "and one of hours with --people");
    }
    if (!table_.is_lost) require_no_list_above();
  }

  // Rows above the header are passed over as titles, which a list with a header of its own is not.
  void require_no_list_above() const {
    Draft blank = table_;
    blank.rows.clear();
    blank.columns.clear();
    const std::optional<Header> other = find_header(table_.titles, blank);
    if (!other || !other->merit.has_times || other->first_data >= table_.titles.size()) return;
    const TableRow& row = table_.titles[other->first_data];
    // Opening hours, or a key to the shifts of a grid, have other things in their first column.
    if (other->columns.front().role != header_.columns.front().role || legend_.fills(row)) return;
    if (std::ranges::none_of(row.cells, table_.is_clock) &&
        std::ranges::none_of(row.cells, table_.is_range) &&
        std::ranges::count_if(row.cells, looks_numeric) < 2)
      return;
    throw InputError(place_of_row(table_, table_.titles[other->index]),
                     fmt::format("begins a list with other headings than that of row {}; give both "
                                 "the same headings, or take one out",
                                 table_.header_row));
  }

  Draft table_;
  std::span<const TableRow> rows_;
  Questions* questions_;
  Header header_;
  Legend legend_;  // If it is in the table's own sheet.
};

}  // namespace

Draft draft_of(Located found, Questions& questions) {
  return Drafter(std::move(found), questions).take();
}

}  // namespace shiftclass::tables
