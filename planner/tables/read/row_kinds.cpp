#include "planner/tables/read/row_kinds.hpp"

#include "planner/tables/formats/days.hpp"
#include "planner/tables/formats/ranges.hpp"

namespace shiftclass::tables {
namespace {

// The name "Juan de la Cruz" has small letters too, and not most of the time.
bool is_a_sentence(const std::string& text, bool follows_a_gap) {
  const std::vector<std::string_view> words = split(text, " ");
  if (follows_a_gap && (words.size() > 3 || text.find(':') != std::string::npos)) return true;
  return text.starts_with('*') || text.find_first_of("=!") != std::string::npos ||
         (words.size() > 3 &&
          2 * std::ranges::count_if(words, begins_in_lower_case) > std::ssize(words));
}

class RowSorter {
 public:
  explicit RowSorter(const TableShape& shape) : shape_(&shape), table_(shape.table) {
    const auto has = [&](Role role) { return std::ranges::count(shape.roles, role) > 0; };
    is_grid_ = has(Role::of_day) || has(Role::of_person) || has(Role::of_slot);
    is_timed_ = shape.has_times || is_grid_;
    const std::size_t person = std::ranges::find(shape.roles, Role::person) - shape.roles.begin();
    std::size_t banners = 0;
    std::size_t small_names = 0;
    std::size_t of_numbers = 0;
    for (const TableRow& row : table_->rows) {
      banners += row.is_banner ? 1 : 0;
      of_numbers += has_only_numbers(row) ? 1 : 0;
      has_full_rows_ = has_full_rows_ || filled_cells(row) > 1;
      if (person < row.cells.size() && ends_in_lower_case(row.cells[person])) ++small_names;
    }
    has_few_numbers_ =
        table_->of_people && 2 * of_numbers <= table_->rows.size() && has_words_in_grid();
    has_few_banners_ = 2 * banners < table_->rows.size();
    if (person < shape.roles.size() && 2 * small_names <= table_->rows.size()) person_ = person;
  }

  [[nodiscard]] RowKind kind_of(const TableRow& row, bool follows_a_gap) const {
    if (const std::optional<RowRule> rule = rule_for_row(*shape_->rules, row))
      return rule == RowRule::use ? RowKind::data : RowKind::remark;
    if (is_of_the_legend(row) || is_a_line(row) || is_a_comment(row)) return RowKind::remark;
    // Numbers under Yes and No count them.
    if (has_few_numbers_ && has_only_numbers(row)) return RowKind::remark;
    const bool is_lone = filled_cells(row) == 1;
    const bool is_odd = person_ && *person_ < row.cells.size() &&
                        ends_in_lower_case(row.cells[*person_]) && (follows_a_gap || is_lone);
    if (!is_lone) return is_odd ? RowKind::odd : RowKind::data;
    const std::size_t k = row.cells.size() - 1;
    const std::string& text = row.cells[k];
    const Role role = k < shape_->roles.size() ? shape_->roles[k] : Role::unused;
    if (is_lone_day(row, *table_->spelling) && !shape_->has_days_in_rows) return RowKind::day;
    const bool is_a_range = !read_ranges(text, *table_->spelling).empty();
    if (row.is_banner && !is_a_range && (is_timed_ || has_few_banners_)) return RowKind::remark;
    if (holds_names(role) && is_timed_)
      return has_full_rows_ || is_grid_ ? RowKind::bare : RowKind::data;
    if (holds_names(role))
      return is_a_sentence(text, follows_a_gap) ? RowKind::remark
             : is_odd                           ? RowKind::odd
                                                : RowKind::data;
    const bool is_a_time =
        is_a_range || has_digit(text.substr(0, 1)) || read_days(text, *table_->spelling);
    return says_when(role) && (is_a_time || shape_->is_known(k, text)) ? RowKind::data
                                                                       : RowKind::remark;
  }

 private:
  // As "Night staff" does, and no name in a list of names with capitals.
  static bool ends_in_lower_case(std::string_view text) {
    return begins_in_lower_case(text.substr(text.rfind(' ') + 1));
  }

  [[nodiscard]] std::vector<std::size_t> filled_in_grid(const TableRow& row) const {
    std::vector<std::size_t> columns;
    for (std::size_t k = 0; k < std::min(row.cells.size(), shape_->roles.size()); ++k) {
      const Role role = shape_->roles[k];
      if ((role == Role::of_day || role == Role::of_slot || role == Role::of_job) &&
          !row.cells[k].empty())
        columns.push_back(k);
    }
    return columns;
  }

  // In its cells of the grid, and none is a code. A row with hours of its own is a person's.
  [[nodiscard]] bool has_only_numbers(const TableRow& row) const {
    const std::vector<std::size_t> columns = filled_in_grid(row);
    const bool has_hours = std::ranges::count(shape_->roles, Role::start) +
                                   std::ranges::count(shape_->roles, Role::times) >
                               0 &&
                           filled_cells(row) > columns.size() + 1;
    return !columns.empty() && !has_hours && std::ranges::all_of(columns, [&](std::size_t k) {
      return looks_numeric(row.cells[k]) && !table_->codes.contains(row.cells[k]);
    });
  }

  [[nodiscard]] bool has_words_in_grid() const {
    return std::ranges::any_of(table_->rows, [&](const TableRow& row) {
      return !filled_in_grid(row).empty() && !has_only_numbers(row);
    });
  }

  // It may have a remark too. One with the legend beside it has a name or times of its own.
  [[nodiscard]] bool is_of_the_legend(const TableRow& row) const {
    const Legend& legend = *shape_->legend;
    if (legend.fills(row)) return true;
    const auto cell = legend.cells.lower_bound({row.number, 0});
    if (cell == legend.cells.end() || cell->first != row.number) return false;
    for (std::size_t k = 0; k < std::min(row.cells.size(), shape_->roles.size()); ++k) {
      const bool has_a_part = holds_names(shape_->roles[k]) || holds_times(shape_->roles[k]);
      if (has_a_part && !row.cells[k].empty() && !legend.cells.contains({row.number, k}))
        return false;
    }
    return true;
  }

  // A row that begins with # is one, unless it has times: #12 may be a job.
  [[nodiscard]] bool is_a_comment(const TableRow& row) const {
    const std::string& first = first_text(row);
    if (!first.starts_with('#') || is_error_value(row.cells[0]) ||
        (!shape_->has_times && !first.starts_with("# ")))
      return false;
    for (std::size_t k = 0; k < std::min(row.cells.size(), shape_->roles.size()); ++k) {
      if (holds_times(shape_->roles[k]) && !row.cells[k].empty() && row.cells[k] != first)
        return false;
    }
    return true;
  }

  const TableShape* shape_;
  const TableBase* table_;
  std::optional<std::size_t> person_;  // The column, if most of its names have capitals.
  bool is_grid_ = false;
  bool is_timed_ = false;
  bool has_full_rows_ = false;
  bool has_few_banners_ = false;
  bool has_few_numbers_ = false;
};

}  // namespace

std::vector<RowKind> kinds_of_rows(const TableShape& shape) {
  const RowSorter sorter(shape);
  std::vector<RowKind> kinds;
  kinds.reserve(shape.table->rows.size());
  for (std::size_t r = 0; r < shape.table->rows.size(); ++r) {
    const TableRow& row = shape.table->row(r);
    kinds.push_back(sorter.kind_of(row, r > 0 && shape.table->row(r - 1).number + 1 < row.number));
  }
  return kinds;
}

std::optional<RowRule> rule_for_row(const std::map<std::string, RowRule>& rules,
                                    const TableRow& row) {
  if (rules.empty()) return std::nullopt;
  auto found = rules.find(first_text(row));
  if (found == rules.end()) found = rules.find(text_of(row));
  return found == rules.end() ? std::nullopt : std::optional(found->second);
}

bool is_lone_day(const TableRow& row, const Spelling& spelling) {
  return filled_cells(row) == 1 && is_day_heading(row.cells.back(), spelling) &&
         !looks_numeric(row.cells.back());
}

bool is_a_line(const TableRow& row) {
  return (filled_cells(row) == 1 && row.cells.back().starts_with("```") &&
          row.cells.back().size() < 12) ||
         std::ranges::all_of(row.cells, [](const std::string& cell) {
           return cell.find_first_not_of("-=:") == std::string::npos;
         });
}

std::vector<std::reference_wrapper<const TableRow>> rows_under(std::span<const TableRow> rows,
                                                               std::size_t header,
                                                               std::size_t first_data) {
  std::vector<std::reference_wrapper<const TableRow>> body;
  for (const TableRow& row : rows.subspan(first_data)) {
    if (first_data == 0 ||
        (row.cells != rows[header].cells && row.cells != rows[first_data - 1].cells))
      body.emplace_back(row);
  }
  return body;
}

}  // namespace shiftclass::tables
