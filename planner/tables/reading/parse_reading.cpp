#include <algorithm>
#include <array>
#include <charconv>

#include <fmt/core.h>

#include "lib/io/json.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/rows.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/reading/keys.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

template <class Value>
Value chosen(const Json& json, const Choices<Value>& choices) {
  std::vector<std::string> names;
  for (const auto& [name, value] : choices) {
    if (name == json.text()) return value;
    names.push_back(quote(name));
  }
  json.refuse(quote(json.text()) + " is not one of " + joined(names));
}

// The minutes of "5:00" or "05:00".
std::optional<int> hours_and_minutes(std::string_view text) {
  const std::size_t colon = text.find(':');
  if ((colon != 1 && colon != 2) || text.size() != colon + 3) return std::nullopt;
  unsigned hours = 0;
  unsigned minutes = 0;
  if (std::from_chars(text.begin(), text.begin() + colon, hours).ptr != text.begin() + colon ||
      std::from_chars(text.end() - 2, text.end(), minutes).ptr != text.end() || hours > 23 ||
      minutes > 59)
    return std::nullopt;
  return static_cast<int>((60 * hours) + minutes);
}

// "15 min", "0:15", or a number in the unit of the times.
Length length_in(const Json& json) {
  const std::string text = json.text();
  if (const std::optional<int> minutes = hours_and_minutes(text)) return {*minutes, true};
  const bool has_unit = text.ends_with("min");
  Length length{-1, has_unit};
  try {
    length.amount = Rational::parse(trimmed(text.substr(0, text.size() - (has_unit ? 3 : 0))));
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the next message says more.
  }
  if (length.amount < 0) json.refuse(quote(text) + " is not like '15 min' or '0:15'");
  return length;
}

// Takes the members of one object, and knows which keys were asked for.
class KeyParser {
 public:
  explicit KeyParser(const Json& object) : object_(object) {}

  std::optional<Json> find(std::string_view key) {
    known_.emplace_back(key);
    return object_.find(key);
  }
  std::vector<Json> members(std::string_view key) {
    const std::optional<Json> json = find(key);
    return json ? json->members() : std::vector<Json>();
  }
  void text(std::string_view key, std::string& value) {
    if (const auto json = find(key)) value = json->text();
  }
  void flag(std::string_view key, bool& value) {
    if (const auto json = find(key)) value = json->boolean();
  }
  template <class Texts>
  void texts(std::string_view key, Texts& values) {
    const std::optional<Json> json = find(key);
    if (!json) return;
    values.clear();
    for (const Json& item : json->items()) values.insert(values.end(), item.text());
  }
  template <class Field>
  void number(std::string_view key, Field& value, int least, int most, Field /*usual*/ = {}) {
    const std::optional<Json> json = find(key);
    if (!json) return;
    if (json->integer() < least || json->integer() > most)
      json->refuse(fmt::format("is not from {} to {}", least, most));
    value = static_cast<int>(json->integer());
  }
  template <class Field, class Value>
  void choice(std::string_view key, Field& value, const Choices<Value>& choices,
              Field /*usual*/ = {}) {
    if (const auto json = find(key)) value = chosen(*json, choices);
  }
  void offset(std::string_view key, std::optional<int>& minutes) {
    const std::optional<Json> json = find(key);
    if (!json) return;
    const std::string text = json->text();
    if (text.starts_with('+') || text.starts_with('-')) minutes = hours_and_minutes(text.substr(1));
    if (!minutes || *minutes >= 15 * 60) json->refuse(quote(text) + " is not like '+01:00'");
    if (text[0] == '-') minutes = -*minutes;
  }
  void clock(std::string_view key, std::optional<Rational>& minutes) {
    const std::optional<Json> json = find(key);
    if (!json) return;
    const Length length = length_in(*json);
    if (!length.has_unit || length.amount >= minutes_a_day) json->refuse("is not like '05:00'");
    minutes = length.amount;
  }
  void gap(std::string_view key, std::optional<Length>& length) {
    if (const auto json = find(key)) length = length_in(*json);
  }
  void legend(std::string_view key, std::optional<std::string>& sheet) {
    const std::optional<Json> json = find(key);
    if (!json) return;
    if (!json->is_boolean())
      sheet = json->text();
    else if (json->boolean())
      sheet = "";
  }

  // A key with a slip of the pen in it would otherwise do nothing, and say nothing.
  void require_no_others() const {
    for (const Json& member : object_.members()) {
      if (std::ranges::count(known_, member.key()) == 0)
        member.refuse("is not one of the keys " + joined(known_, known_.size()));
    }
  }

 private:
  Json object_;
  std::vector<std::string> known_;
};

void parse_role(KeyParser& keys, const Json& json, Rows rows, ColumnRule& rule) {
  std::string role;
  keys.text("role", role);
  keys.text("question", rule.question);
  bool is_guessed = false;
  keys.flag("guessed", is_guessed);
  if (role.empty()) json.refuse("has no 'role'");
  if (role == "?") {
    if (rule.question.empty()) rule.question = json.place() + ": has the role '?'";
    return;
  }
  rule.question.clear();
  bool suits = false;
  try {
    suits = give_role(rule, role, sheet_of(rows));
  } catch (const InputError& error) {
    json.at("role").refuse(error.what());
  }
  if (!suits)
    json.at("role").refuse(fmt::format("a table of {} has no role {}", name_of(rows), quote(role)));
  rule.given = !is_guessed;
}

ColumnRule parse_column(const Json& json, Rows rows) {
  ColumnRule rule;
  KeyParser keys(json);
  keys.text("heading", rule.heading);
  keys.text("pattern", rule.pattern);
  keys.number("position", rule.position, 1, most_columns);
  if (std::ranges::count(
          std::array{!rule.heading.empty(), !rule.pattern.empty(), rule.position > 0}, true) != 1)
    json.refuse("needs one of 'heading', 'pattern' and 'position'");
  if (std::ranges::count(rule.pattern, '{') > 2)
    json.at("pattern").refuse("has more than two pairs of braces");
  parse_role(keys, json, rows, rule);
  visit_column(keys, rule);
  for (const bool are_doubtful : {true, false}) {
    for (const Json& entry : keys.members(are_doubtful ? "doubtful_words" : "words")) {
      Word& word = rule.words[folded(tidied(entry.key()))];
      word = word_meaning(std::string(entry.key()), entry.text());
      word.is_doubtful = are_doubtful;
    }
  }
  keys.require_no_others();
  return rule;
}

TableReading parse_table(const Json& json, Rows rows) {
  TableReading table{.rows = rows};
  KeyParser keys(json);
  visit_table(keys, table);
  for (const Json& entry : keys.members("spelling")) {
    if (!meaning_named(entry.key()))
      entry.refuse(
          "is no weekday such as 'Mon' or 'Mon-Fri', no month such as 'Jan', and no term such as "
          "'range' or 'hours'");
    for (const Json& word : entry.items())
      table.terms[std::string(entry.key())].push_back(word.text());
  }
  for (const Json& entry : keys.members("rows"))
    table.row_rules[std::string(entry.key())] = chosen(entry, row_rule_choices());
  keys.find("columns");
  for (const Json& column : json.at("columns").items())
    table.columns.push_back(parse_column(column, rows));
  keys.require_no_others();
  return table;
}

}  // namespace

Reading parse_reading(std::string_view json, const std::string& origin) {
  const JsonDocument document(json, origin);
  const Json root = document.root();
  root.require_format("reading");
  KeyParser keys(root);
  keys.find("format");
  const auto [jobs, people, shifts] =
      std::array{keys.find("jobs"), keys.find("people"), keys.find("shifts")};
  if (!jobs || jobs->is_array() || people.has_value() == shifts.has_value())
    throw InputError(origin,
                     "is no reading, which has 'jobs', and either 'people' or 'shifts'; "
                     "'shiftclass read --output FILE' saves one");
  Reading reading{.jobs = parse_table(*jobs, Rows::jobs),
                  .staff = people ? parse_table(*people, Rows::people)
                                  : parse_table(root.at("shifts"), Rows::shifts)};
  visit_settings(keys, reading.settings);
  keys.texts("guessed", reading.guessed);
  for (const Rows rows : {Rows::absences, Rows::skills}) {
    const std::optional<Json> tables = keys.find(name_of(rows));
    for (const Json& table : tables ? tables->items() : std::vector<Json>())
      reading.further.push_back(parse_table(table, rows));
  }
  keys.require_no_others();
  return reading;
}

}  // namespace shiftclass::tables
