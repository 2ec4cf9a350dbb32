#include "planner/tables/read/unread.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/formats/ranges.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/read/ledger.hpp"
#include "planner/tables/read/row_kinds.hpp"
#include "planner/tables/read/standing.hpp"

namespace shiftclass::tables {
namespace {

// It is what its role would have, and holds no other message.
bool is_plain_for_its_role(const Cell& cell) {
  const Role role = cell.of_column().role;
  if (is_idle(role) || holds_names(role) || role == Role::licences) return false;
  if (cell.sense != Sense::text || cell.yes_or_no() || looks_numeric(cell.text)) return true;
  if (!says_when(role)) return has_digit(cell.text) && !has_letter(cell.text);
  return is_clock_time(cell.text, cell.spelling()) || read_days(cell.text, cell.spelling()) ||
         read_length(cell.text, cell.spelling()) ||
         !read_ranges(cell.text, cell.spelling()).empty();
}

// As in "Ann (ill)", "Ann - away" or "Ann*".
bool has_a_remark(std::string_view name) {
  const std::vector<std::string_view> parts = split_at(name, {"(", "[", " - "});
  return name.ends_with('*') || name.ends_with('?') ||
         (parts.size() > 1 && has_letter(parts.back()) && !has_digit(parts.back().substr(0, 2)));
}

// As in "Jan Kos chory" or "Ana SICK": the last word is not written as the first is.
bool ends_unlike_a_name(std::string_view name) {
  const std::vector<std::string_view> words = split(name, " ");
  const auto is_in_capitals = [](std::string_view word) {
    return std::ranges::all_of(word, [](char c) { return c >= 'A' && c <= 'Z'; });
  };
  if (words.size() < 2 || words.back().size() < 3 || begins_in_lower_case(words[0]) ||
      is_in_capitals(words[0]))
    return false;
  return begins_in_lower_case(words.back()) || is_in_capitals(words.back());
}

// Comments, and what is struck through or hidden, but for what the settings have dealt with.
void add_marks(const Grid& grid, const Tables& tables, const Settings& settings,
               std::vector<Unread>& unread) {
  const auto was_left_out = [&](const UnreadCell& cell) {
    return std::ranges::any_of(tables.all(), [&](const Table* table) {
      return table->grid == &grid && (table->left_out.contains(cell.row) ||
                                      table->blanked.contains({cell.row, cell.column - 1}));
    });
  };
  for (const Unread& marks : grid.marks) {
    const bool can_be_left_out =
        marks.kind == Unread::Kind::struck || marks.kind == Unread::Kind::hidden;
    const MarkRule rule = !can_be_left_out                     ? MarkRule::unread
                          : marks.kind == Unread::Kind::struck ? settings.struck
                                                               : settings.hidden;
    if (rule == MarkRule::use) continue;
    Unread rest{marks.kind, marks.place};
    for (const UnreadCell& cell : marks.cells) {
      const bool is_a_hidden_column = marks.kind == Unread::Kind::hidden && cell.column > 0;
      const bool is_settled =
          rule == MarkRule::leave_out && !is_a_hidden_column && was_left_out(cell);
      if (!is_settled && !is_set_aside(cell.text, settings.ignored_texts))
        rest.add(cell.row, cell.column, cell.text);
    }
    if (rule == MarkRule::unread) rest.count += marks.count - marks.cells.size();
    if (rest.count > 0) unread.push_back(std::move(rest));
  }
}

class Audit {
 public:
  // `in_play` has the rows that gave a job, or a time of duty.
  Audit(const Table& table, std::vector<bool> in_play, const Settings& settings, Spreadsheet& sheet)
      : table_(&table), in_play_(std::move(in_play)), settings_(&settings), sheet_(&sheet) {}

  void add_rows(const std::set<std::string>& named) const {
    std::map<std::size_t, std::string> texts;
    for (const TableRow& row : table_->passed_over) {
      if (!is_a_line(row) && rule_for_row(table_->reading->row_rules, row) != RowRule::header)
        texts[row.number] = text_of(row);
    }
    for (const TableRow& row : table_->grid->rows) {
      if (table_->bare_rows.contains(row.number) && !named.contains(folded(first_text(row))))
        texts[row.number] = text_of(row);
    }
    Unread rows{Unread::Kind::row, table_->origin};
    for (const auto& [number, text] : texts) add(rows, number, 0, text);
    keep(std::move(rows));
  }

  void add_headings() const {
    Unread headings{Unread::Kind::heading, table_->origin};
    for (std::size_t k = 0; k < table_->columns.size(); ++k) {
      const Column& column = table_->columns[k];
      if (column.is_heading_unread && !is_idle(column.role) && !column.heading.empty())
        add(headings, table_->header_row, k + 1, column.heading);
    }
    keep(std::move(headings));
  }

  void add_doubtful_words() const {
    Unread statuses{Unread::Kind::status, table_->origin};
    Unread others{Unread::Kind::word, table_->origin};
    std::map<std::string, std::vector<std::string>> by_caveat;
    std::set<std::string> seen;
    for (std::size_t k = 0; k < table_->columns.size(); ++k) {
      const Column& column = table_->columns[k];
      const auto is_doubtful = [](const auto& entry) { return entry.second.is_doubtful; };
      if (column.role == Role::licences || column.words == nullptr ||
          std::ranges::none_of(*column.words, is_doubtful))
        continue;
      for (const TableRow& row : table_->rows) {
        const auto found =
            k < row.cells.size() ? column.words->find(folded(row.cells[k])) : column.words->end();
        if (found == column.words->end() || !found->second.is_doubtful) continue;
        const Word& word = found->second;
        const bool is_status = column.role == Role::status || column.role == Role::name;
        const bool counts = is_status && word.sense == Sense::yes;
        if (counts && !table_->of_absences && standing_of(*table_, row) != Standing::on) continue;
        if (counts || !is_status) add(counts ? statuses : others, row.number, k + 1, row.cells[k]);
        const std::string caveat =
            counts ? "In {0}, rows with the status {1} count like the others. Write 'cancelled' in "
                     "any that should not."
            : is_status ? "In {0}, rows that say {1} were taken out."
                        : "In {0}, {1} was taken to mean " +
                              replaced(replaced(quote(word.meaning()), "{", "("), "}", ")") +
                              ". --word gives another meaning.";
        if (seen.insert(found->first).second) by_caveat[caveat].push_back(quote(row.cells[k]));
      }
    }
    for (const auto& [caveat, words] : by_caveat)
      sheet_->notation.caveats.push_back(
          fmt::format(fmt::runtime(caveat), table_->origin, joined(words)));
    keep(std::move(statuses));
    keep(std::move(others));
  }

  void add_doubtful_names() const {
    const std::optional<std::size_t> k = table_->find(Role::person);
    if (!k || table_->of_absences || table_->of_skills) return;
    Unread names{Unread::Kind::name, table_->origin};
    std::set<std::string_view> seen;
    for (const TableRow& row : table_->rows) seen.insert(table_->cell(row, k).text);
    const bool are_most_plain =
        !table_->columns[*k].names_things && 2 * std::ranges::count_if(seen, ends_unlike_a_name) <=
                                                 std::max<std::ptrdiff_t>(2, std::ssize(seen));
    seen.clear();
    for (const TableRow& row : table_->rows) {
      const std::string_view name = table_->cell(row, k).text;
      if (table_->bare_rows.contains(row.number) || table_->left_out.contains(row.number)) continue;
      if ((table_->odd_rows.contains(row.number) || has_a_remark(name) ||
           (are_most_plain && ends_unlike_a_name(name))) &&
          seen.insert(name).second)
        add(names, row.number, *k + 1, name);
    }
    keep(std::move(names));
  }

  // Where most are like "Eze (lunch)", that is just how jobs are named.
  void add_doubtful_job_names() const {
    const std::optional<std::size_t> k =
        table_->find(table_->has(Role::label) ? Role::label : Role::name);
    if (!k || table_->sheet != Sheet::jobs) return;
    Unread names{Unread::Kind::name, table_->origin};
    for (const TableRow& row : table_->rows) {
      const std::string_view name = table_->cell(row, k).text;
      if (name.find_first_of("([*? ") != std::string_view::npos && has_a_remark(name) &&
          standing_of(*table_, row) == Standing::on)
        add(names, row.number, *k + 1, name);
    }
    if (2 * names.count <= std::max<std::size_t>(2, table_->rows.size())) keep(std::move(names));
  }

  void add_columns(bool are_other_names_used) const {
    for (std::size_t k = 0; k < table_->columns.size(); ++k) {
      const Column& column = table_->columns[k];
      if (column.role == Role::ignored || column.role == Role::shown) continue;
      if (column.role == Role::name && are_other_names_used) continue;
      const std::string heading = column.full_heading();
      Unread unread{Unread::Kind::column,
                    fmt::format("{}, column {}{}", table_->origin, k + 1,
                                heading.empty() ? "" : " (" + quote(heading) + ")")};
      bool is_empty = true;
      for (std::size_t r = 0; r < table_->rows.size(); ++r) {
        const TableRow& row = table_->row(r);
        if (k >= row.cells.size() || row.cells[k].empty()) continue;
        is_empty = false;
        if (!table_->ledger->has(row.number, k) && !has_no_say(r, k))
          add(unread, row.number, k + 1, row.cells[k]);
      }
      // A heading with nothing under it may be a note too.
      const bool is_only_a_heading = is_empty && column.role == Role::unused && !heading.empty() &&
                                     !is_set_aside(heading, settings_->ignored_texts);
      if (unread.count > 0 || is_only_a_heading)
        sheet_->notation.unread.push_back(std::move(unread));
    }
  }

 private:
  // The cell is understood, and nothing that it could say in its role would change the answer: it
  // is blank, its row is cancelled or is on no day with a job, or the question has no use for its
  // role.
  [[nodiscard]] bool has_no_say(std::size_t r, std::size_t k) const {
    const TableRow& row = table_->row(r);
    const Cell cell = table_->cell(row, k);
    const Role role = cell.of_column().role;
    if (table_->bare_rows.contains(row.number) || table_->left_out.contains(row.number))
      return true;
    if (is_idle(role)) return false;
    if (cell.is_blank() || standing_of(*table_, row) == Standing::cancelled) return true;
    return (!in_play_[r] || !is_used_by(role, sheet_->rota.instance.problem)) &&
           is_plain_for_its_role(cell);
  }

  void add(Unread& unread, std::size_t row, std::size_t column, std::string_view text) const {
    if (!is_set_aside(text, settings_->ignored_texts)) unread.add(row, column, text);
  }
  void keep(Unread unread) const {
    if (unread.count > 0) sheet_->notation.unread.push_back(std::move(unread));
  }

  const Table* table_;
  std::vector<bool> in_play_;
  const Settings* settings_;
  Spreadsheet* sheet_;
};

void add_other_sheets(const TableFiles& files, const Tables& tables, const Settings& settings,
                      std::vector<Unread>& unread) {
  std::vector<TableFile*> all = files.all();
  if (files.jobs != files.staff) std::swap(all[0], all[1]);
  for (TableFile* file : all) {
    for (const Workbook::Worksheet& worksheet : file->sheets()) {
      const std::string origin = file->origin_of(worksheet);
      if (is_set_aside(worksheet.name, settings.ignored_sheets) ||
          std::ranges::count(tables.all(), origin, &Table::origin) > 0)
        continue;
      const auto legend = std::ranges::find(tables.legend_sheets, origin,
                                            [](const auto& own) { return own.first->origin; });
      Unread sheet{Unread::Kind::sheet, origin};
      if (legend == tables.legend_sheets.end()) {
        sheet = file->unread_sheet(worksheet);
      } else {
        for (const TableRow& row : legend->second) {
          if (!is_set_aside(text_of(row), settings.ignored_texts))
            sheet.add(row.number, 0, text_of(row));
        }
        add_marks(*legend->first, tables, settings, unread);
      }
      if (sheet.count > 0) unread.push_back(std::move(sheet));
    }
  }
}

}  // namespace

void list_unread(const TableFiles& files, const Tables& tables, const Timeline& timeline,
                 const Workers& workers, const Settings& settings, Spreadsheet& sheet) {
  std::set<std::string> named;
  for (const JobRules& job : sheet.rota.rules.jobs) {
    for (const auto* names : {&job.assigned, &job.allowed}) {
      for (const std::string& name : *names) named.insert(folded(name));
    }
  }
  for (const Table* table : tables.all()) {
    const bool is_staff = table == &tables.staff;
    std::vector<bool> in_play(table->rows.size(), table->of_skills);
    for (const TimedRow& row : is_staff ? timeline.shifts : timeline.jobs) {
      if (!table->of_absences && !table->of_skills) in_play[row.row] = true;
    }
    // An absence on a day with no job must still be somebody's.
    for (std::size_t r = 0; table->of_absences && r < table->rows.size(); ++r)
      static_cast<void>(workers.named_by(*table, r));
    const Audit audit(*table, std::move(in_play), settings, sheet);
    audit.add_rows(is_staff ? named : std::set<std::string>());
    audit.add_headings();
    audit.add_doubtful_words();
    audit.add_doubtful_names();
    audit.add_doubtful_job_names();
    if (is_staff || table->grid != tables.staff.grid)
      add_marks(*table->grid, tables, settings, sheet.notation.unread);
    audit.add_columns(is_staff && workers.has_used_other_names());
  }
  add_other_sheets(files, tables, settings, sheet.notation.unread);
}

}  // namespace shiftclass::tables
