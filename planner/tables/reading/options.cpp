#include "planner/tables/reading/options.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

std::pair<std::string_view, std::string_view> around_equals(const char* flag,
                                                            std::string_view option,
                                                            const char* example) {
  const std::size_t at = option.rfind('=');
  if (at == std::string_view::npos || at == 0)
    throw InputError(flag, fmt::format("{} is not like '{}'", quote(option), example));
  return {trimmed(option.substr(0, at)), trimmed(option.substr(at + 1))};
}

auto heading_and_role(std::string_view option) {
  return around_equals("--column", option, "On blocks=start");
}
auto text_and_meaning(std::string_view option) {
  return around_equals("--word", option, "E=7:00-14:30");
}

bool is_selected(std::string_view selector, const ColumnName& name) {
  const auto names_it = [&](std::string_view text, bool may_be_a_position) {
    const std::string wanted = folded(tidied(text));
    return (may_be_a_position && wanted == "#" + std::to_string(name.position + 1)) ||
           (!wanted.empty() &&
            (wanted == folded(name.heading) || wanted == folded(name.full_heading) ||
             wanted == folded(name.heading.substr(0, name.heading.find_first_of("([", 1)))));
  };
  const std::size_t colon = selector.find(':');
  const std::string table =
      colon == std::string_view::npos ? "" : lower_case(selector.substr(0, colon));
  const bool is_staff = name.rows == Rows::shifts || name.rows == Rows::people;
  return names_it(selector, name.rows < Rows::absences) ||
         ((is_staff ? table == "shifts" || table == "people" : table == name_of(name.rows)) &&
          names_it(selector.substr(colon + 1), true));
}

bool give_role_by_flag(ColumnFormat& column, std::string_view role, Rows rows) try {
  return give_role(column, role, sheet_of(rows));
} catch (const InputError& error) {
  throw InputError("--column", error.what());
}

void add_missing(std::vector<std::string>& list, const std::vector<std::string>& more) {
  for (const std::string& item : more) {
    if (std::ranges::count(list, item) == 0) list.push_back(item);
  }
}

}  // namespace

void apply_options(const SheetOptions& options, Reading& reading) {
  const auto edit = [&]<class Field>(Field& field, const auto& given, const char* key) {
    if (!given) return;
    if constexpr (std::is_same_v<const Field&, decltype(given)>)
      field = given;
    else
      field = *given;
    reading.guessed.erase(key);
  };
  Settings& own = reading.settings;
  edit(own.problem, options.problem, "problem");
  edit(own.gap, options.gap, "gap");
  for (const auto flag : {&DutyFlags::most_hours, &DutyFlags::most_jobs}) {
    // A cap replaces the saved one for its own period only.
    const auto period = [](std::string_view cap) {
      return squeezed(cap.substr(cap.rfind('/') + 1));
    };
    std::erase_if(own.duties.*flag, [&](const std::string& saved) {
      return std::ranges::count(options.duties.*flag, period(saved), period) > 0;
    });
    add_missing(own.duties.*flag, options.duties.*flag);
  }
  own.duties.has_travel_table |= options.places.has_value();
  for (const auto flag :
       {&DutyFlags::longest_day, &DutyFlags::pause, &DutyFlags::pause_after, &DutyFlags::rest,
        &DutyFlags::new_day_at, &DutyFlags::travel_time, &DutyFlags::speed}) {
    if (!(options.duties.*flag).empty()) own.duties.*flag = options.duties.*flag;
  }
  edit(own.date_order, options.date_order, "date_order");
  edit(own.year, options.year, "year");
  edit(own.later_at_clock_change, options.later_at_clock_change, "clock_change");
  edit(own.early_end_is_afternoon, options.early_end_is_afternoon, "early_end");
  edit(own.day_start, options.day_start, "day_start");
  edit(own.is_last_minute_exact, options.is_last_minute_exact, "last_minute");
  edit(own.struck, options.struck, "struck");
  edit(own.hidden, options.hidden, "hidden");
  if (options.offset || !options.time_zone.empty()) {
    own.offset = options.offset;
    own.time_zone = options.time_zone;
  }
  if (!options.encoding.empty()) own.encoding = options.encoding;
  own.unknown_are_absent = own.unknown_are_absent || options.unknown_are_absent;
  add_missing(own.ignored_sheets, options.ignored_sheets);
  add_missing(own.ignored_texts, options.ignored_texts);
  edit(reading.staff.ticks_mean_away, options.ticks_mean_away, "ticks");
  if (options.people) reading.staff.rows = Rows::people;

  std::vector<TableReading*> tables = {&reading.jobs, &reading.staff};
  for (TableReading* table : tables) {
    edit(table->bare_times, options.bare_times, "times");
    if (options.bare_times) table->has_short_hours = table->has_whole_times = false;
    edit(table->last_day_included, options.last_day_included, "last_day");
  }
  for (TableReading& table : reading.further) tables.push_back(&table);
  for (TableReading* table : tables) {
    edit(table->decimal_mark, options.decimal_mark, "decimal");
    const std::vector<std::string> others = std::exchange(table->languages, options.languages);
    add_missing(table->languages, others);
    for (const auto& [meaning, words] : terms_given(options))
      add_missing(table->terms[meaning], words);
  }
  if (!options.languages.empty()) reading.guessed.erase("languages");
}

bool apply_column_options(const SheetOptions& options, const ColumnName& name,
                          ColumnFormat& column) {
  bool is_given = false;
  for (const std::string& option : options.columns) {
    const auto [selector, role] = heading_and_role(option);
    if (is_selected(selector, name) && give_role_by_flag(column, role, name.rows))
      is_given = true, column.least = 0;
  }
  for (const std::string& selector : options.ignored) {
    if (is_selected(selector, name)) is_given = give_role_by_flag(column, "ignore", name.rows);
  }
  return is_given;
}

void require_known_headings(const SheetOptions& options, const std::vector<ColumnName>& columns) {
  const auto require = [&](const char* flag, std::string_view selector, std::string_view role) {
    bool exists = false;
    std::vector<std::string> headings;
    for (const ColumnName& name : columns) {
      headings.push_back(quote(name.heading));
      if (!is_selected(selector, name)) continue;
      if (ColumnFormat column; give_role_by_flag(column, role, name.rows)) return;
      exists = true;
    }
    throw InputError(flag, quote(selector) + (exists ? " is in a table that has no such role"
                                                     : " heads no column; the headings are " +
                                                           joined(headings, 30)));
  };
  for (const std::string& option : options.columns) {
    const auto [selector, role] = heading_and_role(option);
    require("--column", selector, role);
  }
  for (const std::string& selector : options.ignored) require("--ignore", selector, "ignore");
}

Words words_given(const SheetOptions& options) {
  Words words;
  for (const std::string& option : options.words) {
    const auto [text, meaning] = text_and_meaning(option);
    if (!meaning_named(meaning)) words[folded(tidied(text))] = word_meaning(tidied(text), meaning);
  }
  return words;
}

Terms terms_given(const SheetOptions& options) {
  Terms terms;
  for (const std::string& option : options.words) {
    const auto [text, name] = text_and_meaning(option);
    if (const std::optional<TermMeaning> meaning = meaning_named(name))
      terms[meaning->names().front()].push_back(folded(tidied(text)));
  }
  return terms;
}

bool can_hold(Role role, const Word& word) {
  using enum Sense;
  const auto is_one_of = [&](std::initializer_list<Sense> senses) {
    return word.sense == blank || std::ranges::count(senses, word.sense) > 0;
  };
  if (is_idle(role) || (holds_names(role) && role != Role::name && role != Role::person_id))
    return false;
  if (role == Role::name) return word.sense == off || word.sense == cancelled;
  if (role == Role::person_id) return is_one_of({});
  if (role == Role::status) return is_one_of({yes, no, off, cancelled});
  const bool has_hours = word.sense == text && has_digit(word.text) && !looks_numeric(word.text) &&
                         word.text.find_first_of(":-") != std::string::npos;
  if (holds_ticks(role)) return is_one_of({yes, no, off}) || (role == Role::of_slot && has_hours);
  if (says_when(role))
    return is_one_of({yes, no, off, cancelled, all_day}) ||
           (word.sense == text && has_digit(word.text));
  if (role == Role::place || role == Role::end_place) return is_one_of({text}) && !has_hours;
  if (role == Role::licences) return is_one_of({all, text}) && !has_hours;
  if (role >= Role::assigned && role <= Role::allowed)
    return is_one_of({all, open, text}) && !has_hours;
  return word.sense == blank || (word.sense == text && looks_numeric(word.text));
}

bool is_set_aside(std::string_view text, const std::vector<std::string>& patterns) {
  return std::ranges::any_of(patterns, [&](const std::string& written) {
    const std::string whole = folded(text);
    const std::string pattern = folded(tidied(written));
    std::string_view rest = whole;
    for (std::size_t at = 0, star = 0;; at = star + 1) {
      star = pattern.find('*', at);
      const std::string part = pattern.substr(at, star - at);
      if (star == std::string::npos) return at == 0 ? rest == part : rest.ends_with(part);
      const std::size_t found = rest.find(part);
      if (found == std::string_view::npos || (at == 0 && found > 0)) return false;
      rest.remove_prefix(found + part.size());
    }
  });
}

}  // namespace shiftclass::tables
