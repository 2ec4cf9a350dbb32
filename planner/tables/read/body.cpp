#include "planner/tables/read/body.hpp"

#include <utility>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/formats/days.hpp"
#include "planner/tables/formats/ranges.hpp"
#include "planner/tables/read/ledger.hpp"
#include "planner/tables/read/row_kinds.hpp"
#include "planner/tables/read/titles.hpp"

namespace shiftclass::tables {
namespace {

bool gives_times(const Table& table) {
  const auto holds_ranges = [&](std::size_t k) {
    return table.any_cell(
        k, [&](const Cell& cell) { return !read_ranges(cell.text, *table.spelling).empty(); });
  };
  return (table.has(Role::start) && (table.has(Role::finish) || table.has(Role::duration))) ||
         table.has(Role::times) || table.has(Role::of_slot) ||
         std::ranges::any_of(table.all(Role::of_day), holds_ranges) ||
         std::ranges::any_of(table.all(Role::of_person), holds_ranges);
}

bool has_days_in_its_rows(const Table& table) {
  const auto is_no_day = [&](const Cell& cell) {
    return looks_numeric(cell.text) || !read_days(cell.text, *table.spelling);
  };
  const std::optional<std::size_t> start = table.find(Role::start);
  return table.has(Role::of_day) || (start && !table.any_cell(*start, is_no_day, 20));
}

class BodyReader {
 public:
  BodyReader(Table& table, const Settings& settings, Questions& questions,
             std::vector<std::string>& notes)
      : table_(&table), settings_(&settings), questions_(&questions), notes_(&notes) {
    if (settings.struck == MarkRule::leave_out) struck_ = table.grid->struck;
  }

  void read(std::span<const TableRow> rows, std::vector<TableRow>* legend_rows) {
    Table& table = *table_;
    BoundHeader header = bind_header(rows, *table.reading, *table.spelling, table.origin);
    table.header_row = header.first_data == 0 ? 0 : rows[header.index].number;
    table.rows = rows_under(rows, header.index, header.first_data);
    require_within_rows(table, table.rows.size());
    for (const TableRow& row : table.rows) {
      while (header.columns.size() < row.cells.size()) add_column(header, *table.reading);
    }
    table.columns = header.columns;
    table.set_selectors({});
    table.ledger = std::make_shared<Ledger>(rows);
    if (table.reading->legend) read_legend(rows, legend_rows);
    table.has_times = gives_times(table);
    if (!table.has_times && !table.of_people && !table.rows.empty() && !table.has(Role::of_day))
      throw InputError(table.origin,
                       "the reading gives it no times; a column needs the role 'times', or two the "
                       "roles 'start' and 'end'");

    const TableRow* above = header.index > 0 ? &rows[header.index - 1] : nullptr;
    if (above != nullptr && !is_lone_day(*above, *table.spelling)) above = nullptr;
    const bool days_head_rows = sort_rows(above);
    read_titles(table, rows, header, legend_,
                days_head_rows && above != nullptr ? above->number : 0);
    ask_about_columns(header);
    copy_down({Role::date, Role::days}, "day");
    copy_down({Role::week}, "week");
    if (table.has_times) copy_down({Role::person, Role::surname, Role::person_id}, "name");
    follow_marks();
  }

 private:
  void read_legend(std::span<const TableRow> rows, std::vector<TableRow>* other_rows) {
    Table& table = *table_;
    LegendWords words;
    for (const std::string& name : table.reading->shift_names) words.names.insert(folded(name));
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
      if (!holds_times(table.columns[k].role)) continue;
      words.used.insert(folded(table.columns[k].slot));
      for (const TableRow& row : table.rows) {
        if (k < row.cells.size() && may_be_a_code_in(table.columns[k].role, row.cells[k]))
          words.used.insert(folded(row.cells[k]));
      }
    }
    if (other_rows != nullptr) rows = *other_rows;
    const Legend legend = legend_of(rows, possible_entries(rows, *table.spelling), words,
                                    other_rows != nullptr ? 0 : table.header_row, table.origin);
    table.codes = legend.codes;
    if (other_rows == nullptr) {
      legend_ = legend;
      for (const auto& [row, column] : legend.understood) table.ledger->enter(row, column);
      return;
    }
    for (TableRow& row : *other_rows) row = legend.rest_of(row);
    std::erase_if(*other_rows, [&](const TableRow& row) {
      return filled_cells(row) == 0 ||
             rule_for_row(table.reading->row_rules, row) == RowRule::header;
    });
  }

  // Keeps the table's own rows. True if some row holds only a day, and so heads those under it.
  bool sort_rows(const TableRow* day_above) {
    Table& table = *table_;
    TableShape shape{&table,
                     {},
                     table.has_times,
                     has_days_in_its_rows(table),
                     &legend_,
                     &table.reading->row_rules,
                     [&](std::size_t k, const std::string& text) {
                       const Words* words = table.columns[k].words;
                       return table.codes.contains(folded(text)) ||
                              (words != nullptr && words->contains(folded(text)));
                     }};
    std::ranges::transform(table.columns, std::back_inserter(shape.roles), &Column::role);
    const std::vector<RowKind> kinds = kinds_of_rows(shape);
    const bool days_head_rows = std::ranges::count(kinds, RowKind::day) > 0;
    const std::size_t day_column = days_head_rows ? column_for_days() : 0;
    std::string day = days_head_rows && day_above != nullptr ? day_above->cells.back() : "";
    std::vector<std::string> remarks;
    const auto all = std::exchange(table.rows, {});
    for (std::size_t r = 0; r < all.size(); ++r) {
      const TableRow& row = all[r];
      if (filled_cells(row) <= 2 && take_week_title(table, row)) continue;
      if (kinds[r] == RowKind::day) {
        day = row.cells.back();
      } else if (kinds[r] == RowKind::remark) {
        if (!legend_.fills(row)) remarks.push_back(std::to_string(row.number));
        table.passed_over.push_back(legend_.rest_of(row));
      } else {
        table.rows.emplace_back(row);
        if (kinds[r] == RowKind::bare) table.bare_rows.insert(row.number);
        if (kinds[r] == RowKind::odd) table.odd_rows.insert(row.number);
        if (!day.empty() && table.cell(row, day_column).text.empty())
          set_cell(table.rows.size() - 1, day_column, day);
        day.clear();
      }
    }
    if (!remarks.empty())
      notes_->push_back(
          fmt::format("{}: these rows are totals or remarks, and were passed over: {}",
                      table.origin, joined(remarks)));
    if (days_head_rows)
      notes_->push_back(table.origin +
                        ": a row that holds only a day was taken to head the rows under it");
    return days_head_rows;
  }

  std::size_t column_for_days() {
    Table& table = *table_;
    if (const auto own = table.has(Role::date) ? table.find(Role::date) : table.find(Role::days))
      return *own;
    Column& column = table.columns.emplace_back();
    column.heading = "the rows that name a day";
    column.role = Role::date;
    return table.columns.size() - 1;
  }

  void ask_about_columns(const BoundHeader& header) const {
    const Table& table = *table_;
    for (std::size_t k = 0; k < header.rules.size(); ++k) {
      const Column& column = table.columns[k];
      if (header.rules[k] != nullptr) {
        if (!header.rules[k]->question.empty())
          questions_->add(InputError(header.rules[k]->question));
        continue;
      }
      const auto is_new = [&](const Cell& cell) { return !legend_.cells.contains({cell.row, k}); };
      if (column.heading.empty() && !table.any_cell(k, is_new, table.rows.size())) continue;
      questions_->add(InputError(table.header_cell(k).place(),
                                 fmt::format("is a column that the reading does not have; {} gives "
                                             "it a role, and {} plans without it",
                                             column.option("ROLE"), column.ignore_option())));
    }
  }

  void set_cell(std::size_t r, std::size_t column, std::string text) {
    Table& table = *table_;
    if (table.filled_in.empty() || &table.filled_in.back() != &table.row(r))
      table.rows[r] = table.filled_in.emplace_back(table.row(r));
    std::vector<std::string>& cells = table.filled_in.back().cells;
    cells.resize(std::max(cells.size(), column + 1));
    cells[column] = std::move(text);
  }

  // Only where all the columns of these roles are blank.
  void copy_down(std::initializer_list<Role> roles, const char* what) {
    Table& table = *table_;
    std::vector<std::size_t> columns;
    for (const Role role : roles) std::ranges::copy(table.all(role), std::back_inserter(columns));
    const auto text_in = [](const TableRow& row, std::size_t k) {
      return k < row.cells.size() ? std::string_view(row.cells[k]) : "";
    };
    const auto is_filled = [&](const TableRow& row) {
      return std::ranges::any_of(columns, [&](std::size_t k) {
        return !text_in(row, k).empty() && text_in(row, k) != "\"" && text_in(row, k) != "\u3003";
      });
    };
    std::size_t copied = 0;
    for (std::size_t r = 1; r < table.rows.size() && !columns.empty(); ++r) {
      const TableRow& before = table.row(r - 1);
      if (is_filled(table.row(r)) || !is_filled(before)) continue;
      const std::size_t number = table.row(r).number;
      for (const std::size_t k : columns) {
        const std::string above(text_in(before, k));
        const Cell cell = table.cell(table.row(r), k).use();
        if (table.columns[k].role == Role::days && !table.bare_rows.contains(number) &&
            read_days(above, *table.spelling).value_or(WrittenDays{}).weekdays.count() > 1)
          questions_->attempt([&] {
            cell.refuse_or_ignore("is empty, which may mean every day or " + quote(above) +
                                  " again; write the days");
          });
        set_cell(r, k, above);
        if (struck_.contains({before.number, k})) struck_.emplace(number, k);
      }
      copied += table.bare_rows.contains(number) ? 0 : 1;
    }
    if (copied > 0)
      notes_->push_back(fmt::format("{}: a blank {} was taken from the row above, in {}",
                                    table.origin, what, counted(copied, "row")));
  }

  // A row goes if its name, its day or its own times are struck through. Any other such cell is
  // blank.
  void follow_marks() {
    Table& table = *table_;
    std::size_t hidden = 0;
    for (std::size_t r = 0; r < table.rows.size(); ++r) {
      const std::size_t number = table.row(r).number;
      hidden += table.row(r).hidden ? 1 : 0;
      if (table.row(r).hidden && settings_->hidden == MarkRule::leave_out)
        table.left_out.insert(number);
      for (auto cell = struck_.lower_bound({number, 0});
           cell != struck_.end() && cell->first == number; ++cell) {
        const Column& column = table.columns[cell->second];
        const bool is_its_own_time =
            column.role >= Role::start && column.role <= Role::week && column.set.empty();
        if (holds_names(column.role) || is_its_own_time) table.left_out.insert(number);
        // With no name left, anybody would be allowed.
        else if (column.role != Role::allowed)
          set_cell(r, table.blanked.insert(*cell).first->second, "");
      }
    }
    if (hidden > 0 && settings_->hidden != MarkRule::leave_out)
      notes_->push_back(
          fmt::format("{}: rows that are hidden or filtered out count like the others: {}",
                      table.origin, counted(hidden, "row")));
  }

  Table* table_;
  const Settings* settings_;
  Questions* questions_;
  std::vector<std::string>* notes_;
  Legend legend_;               // If it is in the table's own sheet.
  std::set<CellPlace> struck_;  // If those are to be left out.
};

}  // namespace

void read_body(Table& table, std::span<const TableRow> rows, std::vector<TableRow>* legend_rows,
               const Settings& settings, Questions& questions, std::vector<std::string>& notes) {
  BodyReader(table, settings, questions, notes).read(rows, legend_rows);
}

}  // namespace shiftclass::tables
