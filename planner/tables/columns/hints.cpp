#include "planner/tables/columns/hints.hpp"

#include <functional>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/columns/columns.hpp"
#include "planner/tables/columns/contents.hpp"
#include "planner/tables/columns/doubts.hpp"
#include "planner/tables/columns/vocabulary.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::string_view parts_of_days =
    " am pm morning mornings afternoon afternoons evening evenings night nights overnight "
    "early earlies late lates ";
constexpr std::string_view days_of_weeks =
    " mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday "
    "saturday "
    "sunday mondays tuesdays wednesdays thursdays fridays saturdays sundays weekend weekends "
    "weekday weekdays ";

bool says_when(std::string_view text) {
  return has_word(text, parts_of_days) || has_word(text, days_of_weeks);
}

// "Not Fridays", "on maternity leave".
bool limits_hours(std::string_view remark) {
  return has_word(remark, " maternity paternity sabbatical unavailable sick ") ||
         folded(remark).find("on leave") != std::string::npos ||
         (says_when(remark) && has_word(remark, " not no only never off cannot except away "));
}

// "Needs 2 carers", "double up", "2:1".
bool asks_for_a_crew(std::string_view remark) {
  const std::vector<std::string> words = words_of(remark);
  for (std::size_t k = 0; k + 1 < words.size(); ++k) {
    if (is_among(words[k], " 2 3 two three ") &&
        is_among(words[k + 1],
                 " carers staff person man handed nurses engineers drivers workers crew "))
      return true;
  }
  return is_among(squeezed(remark), " doubleup doublehanded doublehander doublecall ") ||
         (remark.find("2:1") != std::string_view::npos && words.size() < 5 &&
          std::ranges::count_if(words, has_digit) == 2 && std::ranges::count(words, "1") == 1);
}

// "Not Bob", "Ann only".
bool picks_people(std::string_view remark, const Vocabulary& names) {
  const std::vector<std::string> words = words_of(remark);
  for (std::size_t k = 0; k + 1 < words.size(); ++k) {
    if ((is_among(words[k], " not no never only avoid except ") && names.contains(words[k + 1])) ||
        (names.contains(words[k]) && words[k + 1] == "only"))
      return true;
  }
  return false;
}

// "Pets" and "Pet friendly", "Min band" and "Band".
bool go_together(const Column& x, const Column& y) {
  const auto stems = [](const Column& column) {
    Vocabulary own;
    for (std::string word : words_of(column.heading)) {
      if (word.size() > 3 && word.ends_with('s')) word.pop_back();
      if (is_among(word, " wheelchair accessible acces disabled stepfree ")) word = "access";
      if (word.size() > 2 && !is_among(word, " the has per and time day code type "))
        own.insert(word);
    }
    return own;
  };
  return shared_words(stems(x), stems(y)) > 0;
}

class Hints {
 public:
  Hints(const Table& table, std::size_t position, const Table& other)
      : table_(&table),
        other_(&other),
        column_(&table.columns[position]),
        position_(position),
        values_(table.values(position, 20'000)) {}

  void in_cells() const {
    const bool is_free = column_->role == Role::unused;
    if (table_->of_people && column_->role == Role::status)
      refuse_cell(says_when, "says when in words; write the days and times");
    if (table_->of_people && !has_times(*table_) && !is_remark(*column_) &&
        (is_free || column_->role == Role::name))
      refuse_cell([](auto text) { return says_when(text) && words_of(text).size() < 3; },
                  "says when in words; write the days and times");
    if (!is_free) return;
    if (all_are(values_, [](auto text) { return is_among(squeezed(text), " am pm "); }) &&
        (table_->sheet == Sheet::jobs || has_times(*table_)) &&
        has_word(column_->heading, " am pm meridiem "))
      refuse("tells morning from afternoon; write that in the times, as in 3:00 PM");
    if (table_->of_people && column_->guess != Role::name)
      refuse_cell(limits_hours, "may limit when this person works; write the days and times");
    if (table_->sheet != Sheet::jobs || column_->guess == Role::name) return;
    refuse_cell(asks_for_a_crew,
                "may ask for several people; a column 'people' with their number does");
    const Vocabulary names = first_names();
    refuse_cell([&](auto text) { return picks_people(text, names); },
                "may say who can do this job; a column 'allowed' with their names does");
    if (has_word(column_->heading, " call visit handed staffing "))
      refuse_cell([](auto text) { return squeezed(text) == "double"; },
                  "may ask for two people; a column 'people' with their number does");
  }

  void in_heading() const {
    if (column_->role != Role::unused || values_.empty() || is_remark(*column_)) return;
    const bool are_flags = all_are(values_, is_yes_or_no);
    const bool says_yes =
        std::ranges::any_of(values_, [](auto text) { return yes_or_no(text) == true; });
    if (table_->sheet == Sheet::shifts && are_flags && says_when(column_->heading) &&
        !has_word(column_->heading, " rate pay premium bonus "))
      refuse("says when in words; give each day its times, such as 8:00-12:00");
    if (table_->sheet != Sheet::jobs) return;
    if (says_yes && asks_for_a_crew(column_->heading))
      refuse("may ask for several people; a column 'people' with their number does");
    if (other_->of_people &&
        vocabulary_of(*other_, {Role::person, Role::of_person}).contains(folded(column_->heading)))
      refuse("is a name from " + other_->origin +
             "; give each job a row, with its names under 'assigned' or 'allowed'");
    for (const std::size_t k : other_->all(Role::unused)) {
      const Column& twin = other_->columns[k];
      const Values theirs = other_->values(k);
      const bool are_alike =
          are_flags ? says_yes && all_are(theirs, is_yes_or_no)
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
      const Column& twin = other_->columns[k];
      if (twin.guess != Role::name || twin.given ||
          shared_words(vocabulary_of(*table_, position_), vocabulary_of(*other_, k)) == 0)
        continue;
      refuse(fmt::format(
          "goes with the column {} of {}, and so may say who can do what; {} with {} makes them "
          "match",
          quote(twin.heading), other_->origin, table_->column_option(position_, "skills"),
          other_->column_option(k, "skills")));
    }
  }

  // "Smith, John" is one person, so that a comma counts only under a word for several.
  void in_names_of_people() const {
    if (column_->role != Role::person || !table_->of_people) return;
    for (const TableRow& row : table_->rows) {
      const Cell cell = table_->cell(row, position_);
      const std::vector<std::string_view> parts = split_at(cell.text, {"(", "[", " - "});
      if (parts.size() > 1 && (means_off(parts.back()) || squeezed(parts.back()) == "left" ||
                               limits_hours(parts.back())))
        cell.refuse(
            fmt::format("{} may limit when this person works; write that under 'status', or {} "
                        "takes it as a name",
                        quote(cell.text), table_->column_option(position_, "person")));
      if (column_->is_staffing &&
          split_at(cell.text, {",", ";", "&", "/", "+", " and ", "\n"}).size() > 1)
        cell.refuse(
            fmt::format("{} may be several people, who each need a row; {} takes it as one name",
                        quote(cell.text), table_->column_option(position_, "person")));
    }
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    table_->header_cell(position_).refuse_or_ignore(cause);
  }

  [[nodiscard]] Vocabulary first_names() const {
    Vocabulary names;
    for (const std::string& name : vocabulary_of(*other_, {Role::person, Role::of_person})) {
      const std::vector<std::string> words = words_of(name);
      if (!words.empty() && words[0].size() > 1 && !has_digit(words[0])) names.insert(words[0]);
    }
    return names;
  }

  void refuse_cell(const std::function<bool(std::string_view)>& test, const char* cause) const {
    for (const TableRow& row : table_->rows) {
      const Cell cell = table_->cell(row, position_);
      if (!cell.text.empty() && cell.text.size() < 300 && test(cell.text))
        cell.refuse_or_ignore(quote(cell.text) + " " + cause);
    }
  }

  const Table* table_;
  const Table* other_;
  const Column* column_;
  std::size_t position_;
  Values values_;
};

}  // namespace

void refuse_hints(const Table& table, std::size_t position, const Table& other) {
  if (table.columns[position].given) return;
  const Hints hints(table, position, other);
  hints.in_cells();
  hints.in_heading();
  hints.in_names_of_jobs();
  hints.in_names_of_people();
}

}  // namespace shiftclass::tables
