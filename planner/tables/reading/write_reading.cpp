#include <algorithm>
#include <cstdlib>

#include <fmt/core.h>

#include "lib/io/json_writer.hpp"
#include "planner/tables/reading/keys.hpp"

namespace shiftclass::tables {
namespace {

std::string json_string(std::string_view text) { return JsonWriter().value(text).take(); }

std::string with_separator(const std::vector<std::string>& parts, const std::string& separator) {
  std::string text;
  for (const std::string& part : parts) text.append(text.empty() ? "" : separator).append(part);
  return text;
}

// Between two brackets, with a line for each part.
std::string block(std::string_view brackets, const std::vector<std::string>& parts, int depth) {
  const std::string margin = "\n" + std::string(2 * static_cast<std::size_t>(depth), ' ');
  return fmt::format("{0}{1}  {2}{1}{3}", brackets[0], margin,
                     with_separator(parts, "," + margin + "  "), brackets[1]);
}

// The members of one object. What goes without saying is left out.
class KeyWriter {
 public:
  void raw(std::string_view key, const std::string& json) {
    members_.push_back(json_string(key) + ": " + json);
  }
  void text(std::string_view key, std::string_view value) {
    if (!value.empty()) raw(key, json_string(value));
  }
  void flag(std::string_view key, bool value) {
    if (value) raw(key, "true");
  }
  template <class Texts>
  void texts(std::string_view key, const Texts& values) {
    std::vector<std::string> items;
    std::ranges::transform(values, std::back_inserter(items), json_string);
    if (!items.empty()) raw(key, "[" + with_separator(items, ", ") + "]");
  }
  template <class Field>
  void number(std::string_view key, const Field& value, int /*least*/, int /*most*/,
              Field usual = {}) {
    if (value != usual) raw(key, std::to_string(*std::optional(value)));
  }
  template <class Field, class Value>
  void choice(std::string_view key, const Field& value, const Choices<Value>& choices,
              Field usual = {}) {
    for (const auto& [name, own] : choices) {
      if (value == own && value != usual) text(key, name);
    }
  }
  void offset(std::string_view key, std::optional<int> minutes) {
    if (minutes)
      text(key, fmt::format("{}{:02}:{:02}", *minutes < 0 ? '-' : '+', std::abs(*minutes) / 60,
                            std::abs(*minutes) % 60));
  }
  void clock(std::string_view key, const std::optional<Rational>& minutes) {
    const std::int64_t whole = minutes.value_or(-1).to_integer().value_or(-1);
    if (minutes)
      text(key, whole < 0 ? minutes->str() + " min"
                          : fmt::format("{:02}:{:02}", whole / 60, whole % 60));
  }
  void gap(std::string_view key, const std::optional<Length>& length) {
    if (length) text(key, length->amount.str() + (length->has_unit ? " min" : ""));
  }
  void legend(std::string_view key, const std::optional<std::string>& sheet) {
    if (sheet) raw(key, sheet->empty() ? "true" : json_string(*sheet));
  }
  void object(std::string_view key, const KeyWriter& inner) {
    if (!inner.members_.empty()) raw(key, inner.on_a_line());
  }

  [[nodiscard]] std::string on_a_line() const { return "{" + with_separator(members_, ", ") + "}"; }
  [[nodiscard]] std::string on_lines(int depth) const { return block("{}", members_, depth); }

 private:
  std::vector<std::string> members_;
};

std::string column_json(const ColumnRule& rule) {
  KeyWriter keys;
  keys.text("heading", rule.heading);
  keys.text("pattern", rule.pattern);
  keys.number("position", rule.position, 0, 0);
  keys.text("role", rule.question.empty() ? role_name(rule) : "?");
  keys.flag("guessed", !rule.given && rule.question.empty());
  keys.text("question", rule.question);
  visit_column(keys, rule);
  for (const bool are_doubtful : {false, true}) {
    KeyWriter words;
    for (const auto& [key, word] : rule.words) {
      if (word.is_doubtful == are_doubtful) words.text(word.written, word.meaning());
    }
    keys.object(are_doubtful ? "doubtful_words" : "words", words);
  }
  return keys.on_a_line();
}

std::string table_json(const TableReading& table, int depth) {
  KeyWriter keys;
  visit_table(keys, table);
  KeyWriter terms;
  for (const auto& [meaning, words] : table.terms) terms.texts(meaning, words);
  keys.object("spelling", terms);
  KeyWriter rows;
  for (const auto& [text, rule] : table.row_rules)
    rows.choice(text, std::optional(rule), row_rule_choices());
  keys.object("rows", rows);
  std::vector<std::string> columns;
  std::ranges::transform(table.columns, std::back_inserter(columns), column_json);
  keys.raw("columns", block("[]", columns, depth + 1));
  return keys.on_lines(depth);
}

}  // namespace

std::string reading_to_json(const Reading& reading) {
  KeyWriter keys;
  keys.raw("format", "1");
  visit_settings(keys, reading.settings);
  keys.texts("guessed", reading.guessed);
  for (const TableReading* table : {&reading.jobs, &reading.staff})
    keys.raw(name_of(table->rows), table_json(*table, 1));
  for (const Rows rows : {Rows::absences, Rows::skills}) {
    std::vector<std::string> tables;
    for (const TableReading& table : reading.further) {
      if (table.rows == rows) tables.push_back(table_json(table, 2));
    }
    if (!tables.empty()) keys.raw(name_of(rows), block("[]", tables, 1));
  }
  return keys.on_lines(0) + "\n";
}

}  // namespace shiftclass::tables
