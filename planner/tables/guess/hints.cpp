#include "planner/tables/guess/hints.hpp"

#include <functional>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/guess/columns.hpp"
#include "planner/tables/guess/contents.hpp"
#include "planner/tables/guess/phrases.hpp"
#include "planner/tables/guess/vocabulary.hpp"

namespace shiftclass::tables {
namespace {

bool is_of_ticks(const Candidate& column) {
  using enum Role;
  return std::ranges::count(
             std::array{licence_flag, of_day, of_person, of_slot, of_job, can_do, may_do, does},
             column.role) > 0;
}

bool is_x(std::string_view text) { return text == "x" || text == "X"; }

// Other than by an x. A skill that no job needs is unused, and still shows how its table ticks.
bool has_ticks(const Draft& table) {
  const auto is_tick = [](std::string_view text) {
    return yes_or_no(text) == true && !is_x(text) && !looks_numeric(text);
  };
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Values values = table.values(k);
    if ((is_of_ticks(table.columns[k]) || std::ranges::any_of(values, is_x)) &&
        std::ranges::any_of(values, is_tick))
      return true;
  }
  return false;
}

// What follows a name in brackets or after a dash.
std::string_view remark_on(std::string_view name) {
  const std::vector<std::string_view> parts = split_at(name, {"(", "[", " - "});
  return parts.size() > 1 ? parts.back() : "";
}

// "Jens Kurz Urlaub". In English, Holiday is a surname.
bool ends_in_absence(std::string_view name) {
  const std::vector<std::string> words = words_of(name);
  const auto& absence = word_list("[absence]").languages;
  return words.size() > 1 &&
         (is_among(words.back(), "[surely away]") ||
          (absence.contains(words.back()) && (absence.at(words.back()) & english).none()));
}

// "Pets" and "Pet friendly", "Min band" and "Band".
bool go_together(const Candidate& x, const Candidate& y) {
  const auto stems = [](const Candidate& column) {
    Vocabulary own;
    for (std::string word : words_of(column.heading)) {
      if (word.size() > 3 && word.ends_with('s')) word.pop_back();
      if (is_among(word, "[access]")) word = "access";
      if (word.size() > 2 && !is_among(word, "[common to headings]")) own.insert(word);
    }
    return own;
  };
  return shared_words(stems(x), stems(y)) > 0;
}

class Hints {
 public:
  Hints(const Draft& table, std::size_t position, const Draft& other)
      : table_(&table),
        other_(&other),
        column_(&table.columns[position]),
        position_(position),
        values_(table.values(position, 20'000)) {}

  void in_cells() const {
    const bool is_free = column_->role == Role::unused;
    if (table_->of_people && column_->role == Role::status)
      refuse_cell(speaks_of_times, "says when in words; write the days and times");
    if (table_->of_people && !has_times(*table_) && !is_remark(*column_) &&
        (is_free || column_->role == Role::name))
      refuse_cell([](auto text) { return speaks_of_times(text) && words_of(text).size() < 3; },
                  "says when in words; write the days and times");
    if (table_->sheet == Sheet::shifts && !has_times(*table_))
      refuse_cell([&](auto text) { return mentions_hours(text, *table_); },
                  "has hours, and the table gives no hours of duty; write those as a plain range, "
                  "such as 9:00-17:00 or 9:00-12:00, 13:00-17:00, under 'hours'");
    if (!is_free) return;
    if (all_are(values_, [](auto text) { return is_one_of(text, "[am or pm]"); }) &&
        (table_->sheet == Sheet::jobs || has_times(*table_)) &&
        has_word(column_->heading, "[meridiem]"))
      refuse("tells morning from afternoon; write that in the times, as in 3:00 PM");
    if (table_->of_people && column_->guess != Role::name)
      refuse_cell(limits_hours, "may limit when this person works; write the days and times");
    if (table_->sheet != Sheet::jobs || column_->guess == Role::name) return;
    refuse_cell(asks_for_a_crew,
                "may ask for several people; a column 'people' with their number does");
    refuse_cell([](auto text) { return lower_case(text).starts_with("cancelled"); },
                "may take this job out; a column 'status' does");
    const Vocabulary names = words_of_names();
    refuse_cell([&](auto text) { return picks_people(text, names); },
                "may say who can do this job; a column 'allowed' with their names does");
    if (has_word(column_->heading, "[kind of call]"))
      refuse_cell([](auto text) { return squeezed(text) == "double"; },
                  "may ask for two people; a column 'people' with their number does");
  }

  void in_heading() const {
    if (column_->role != Role::unused || values_.empty() || is_remark(*column_)) return;
    const bool are_flags = all_are(values_, is_yes_or_no);
    const bool has_a_yes = std::ranges::any_of(values_, says_yes);
    if (table_->sheet == Sheet::shifts && are_flags && speaks_of_times(column_->heading) &&
        !has_word(column_->heading, "[extra pay]"))
      refuse(
          "says when in words; give each day its times, such as 8:00-12:00, or say what the word "
          "stands for, as in --word 'AM=8:00-12:00'");
    if (table_->sheet != Sheet::jobs) return;
    if (has_a_yes && asks_for_a_crew(column_->heading))
      refuse("may ask for several people; a column 'people' with their number does");
    if (other_->of_people &&
        vocabulary_of(*other_, {Role::person, Role::of_person}).contains(folded(column_->heading)))
      refuse("is a name from " + other_->origin +
             "; give each job a row, with its names under 'assigned' or 'allowed'; or " +
             column_->option("does") + " gives that person the jobs with a tick");
    for (const std::size_t k : other_->all(Role::unused)) {
      const Candidate& twin = other_->columns[k];
      const Values theirs = other_->values(k);
      const bool are_alike =
          are_flags ? has_a_yes && all_are(theirs, is_yes_or_no)
                    : all_are(values_, looks_numeric) && all_are(theirs, looks_numeric);
      if (!are_alike || is_remark(twin) || !go_together(*column_, twin)) continue;
      refuse(
          fmt::format("goes with the column {} of {}, and so may say who can do what; give both "
                      "tables a column 'skills'",
                      quote(twin.heading), other_->origin));
    }
  }

  // A teacher's subjects, where the subject is what names a lesson.
  void in_names_of_jobs() const {
    if (!table_->of_people || column_->role != Role::unused || is_remark(*column_)) return;
    for (std::size_t k = 0; k < other_->columns.size(); ++k) {
      const Candidate& twin = other_->columns[k];
      if (twin.guess != Role::name || twin.given ||
          shared_words(vocabulary_of(*table_, position_), vocabulary_of(*other_, k)) == 0)
        continue;
      refuse(fmt::format(
          "goes with the column {} of {}, and so may say who can do what; {} with {} makes them "
          "match",
          quote(twin.heading), other_->origin, column_->option("skills"),
          other_->columns[k].option("skills")));
    }
  }

  void in_remarks_on_jobs() const {
    if (column_->role != Role::name || table_->sheet != Sheet::jobs) return;
    for (const TableRow& row : table_->rows) {
      const Cell cell = table_->cell(row, position_);
      const std::string_view remark = remark_on(cell.text);
      if (!has_letter(cell.text)) continue;
      if (has_word(remark, "[remark of cancelling]") || has_word(cell.text, "[job is cancelled]") ||
          (!remark.empty() && !table_->has(Role::crew) && asks_for_a_crew(remark)))
        cell.refuse(
            fmt::format("{} says more than a name; write that under 'status' or 'people', or {} "
                        "takes it as a name",
                        quote(cell.text), column_->option("name")));
    }
  }

  // "Smith, John" is one person, so that a comma counts only under a word for several.
  void in_names_of_people() const {
    if (column_->role != Role::person || !table_->of_people) return;
    for (const TableRow& row : table_->rows) {
      const Cell cell = table_->cell(row, position_);
      if (cell.text.ends_with(':'))
        cell.refuse(quote(cell.text) + " looks like a heading among the names; take the row out");
      const std::string_view remark = remark_on(cell.text);
      const bool has_left = !column_->is_thing && lower_case(remark).starts_with("left");
      if (means_off(remark) || has_left || ends_in_absence(cell.text) || limits_hours(remark) ||
          has_word(remark, "[remark of leaving]") ||
          (speaks_of_times(remark) && !has_times(*table_)))
        cell.refuse(
            fmt::format("{} may limit when this person works; write that under 'status', or {} "
                        "takes it as a name",
                        quote(cell.text), column_->option("person")));
      if (column_->is_staffing &&
          split_at(cell.text, {",", ";", "&", "/", "+", " and ", "\n"}).size() > 1)
        cell.refuse(
            fmt::format("{} may be several people, who each need a row; {} takes it as one name",
                        quote(cell.text), column_->option("person")));
    }
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    table_->header_cell(position_).refuse_or_ignore(cause);
  }

  // "No room for parking" picks no room.
  [[nodiscard]] Vocabulary words_of_names() const {
    Vocabulary names;
    const std::optional<std::size_t> person = other_->find(Role::person);
    if (person && other_->columns[*person].is_thing) return names;
    for (const std::string& name :
         vocabulary_of(*other_, {Role::person, Role::surname, Role::of_person})) {
      for (const std::string& word : words_of(name)) {
        if (word.size() > 1 && !has_digit(word) && !is_among(word, "[titles of people]"))
          names.insert(word);
      }
    }
    return names;
  }

  void refuse_cell(const std::function<bool(std::string_view)>& test, const char* cause) const {
    for (const TableRow& row : table_->rows) {
      const Cell cell = table_->cell(row, position_);
      if (!cell.text.empty() && cell.text.size() < 300 && test(cell.text) &&
          !table_->given_words.contains(folded(cell.text)) &&
          !is_set_aside(cell.text, table_->options->ignored_texts))
        cell.refuse_or_ignore(quote(cell.text) + " " + cause);
    }
  }

  const Draft* table_;
  const Draft* other_;
  const Candidate* column_;
  std::size_t position_;
  Values values_;
};

}  // namespace

std::optional<Cell> doubtful_cross(const Draft& table) {
  if (std::ranges::none_of(table.columns, is_of_ticks) || table.decoded("x") != "x" ||
      !has_ticks(table))
    return std::nullopt;
  for (const TableRow& row : table.rows) {
    for (std::size_t k = 0; k < row.cells.size(); ++k) {
      if (is_of_ticks(table.columns[k]) && is_x(row.cells[k])) return table.cell(row, k);
    }
  }
  return std::nullopt;
}

void refuse_hints(const Draft& table, std::size_t position, const Draft& other) {
  if (table.columns[position].given) return;
  const Hints hints(table, position, other);
  hints.in_cells();
  hints.in_heading();
  hints.in_names_of_jobs();
  hints.in_remarks_on_jobs();
  hints.in_names_of_people();
}

}  // namespace shiftclass::tables
