#include "planner/tables/guess/rules.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/formats/days.hpp"
#include "planner/tables/guess/heading_zones.hpp"

namespace shiftclass::tables {
namespace {

ColumnFormat::Variant variant_of(const Candidate& column, const Draft& table) {
  using enum ColumnFormat::Variant;
  if (column.role == Role::cancelled)
    return table.sheet == Sheet::shifts &&
                   (column.variant == absent || !has_word(column.heading, "[cancelling]"))
               ? absent
               : plain;
  if (column.given || column.role >= Role::most_hours) return column.variant;
  if (column.role == Role::cost)
    return column.variant == hourly                          ? hourly
           : has_word(column.full_heading(), "[by the day]") ? daily
                                                             : plain;
  return column.role == Role::date && is_among(column.word, "[valid from]") ? first_day : plain;
}

// What stands in brackets may be a unit, a format, a zone or a scale. Anything else may be a rule.
bool has_a_remark_in_brackets(const Candidate& column) {
  const std::size_t at = column.heading.find_first_of("([:=", 1);
  if (at == std::string::npos || column.role == Role::priority || column.role == Role::value)
    return false;
  const std::string rest = replaced(column.heading, column.day.empty() ? "\n" : column.day, " ");
  const std::vector<std::string> words =
      words_of(column.day.empty() && column.slot.empty()
                   ? rest.substr(at)
                   : replaced(rest, column.slot.empty() ? "\n" : column.slot, " "));
  const auto is_plain = [](const std::string& word) {
    return has_digit(word) || word.size() < 3 || is_among(word, "[units]") ||
           is_among(word, "[in a format]") ||
           std::ranges::any_of(
               word_lists("[zone "),
               [&](const WordList* zone) { return zone->languages.contains(word); });
  };
  return !std::ranges::all_of(words, is_plain);
}

// Without what its heading suggested for some other role.
ColumnRule rule_of(const Candidate& column, const Draft& table) {
  ColumnRule rule;
  rule.take_format(column);
  const Role role = column.role;
  rule.heading = column.heading.empty() ? "" : column.full_heading();
  rule.words = column.meanings;
  rule.question = column.question;
  rule.variant = variant_of(column, table);
  rule.names_things = role == Role::person && column.is_thing;
  if (role != Role::duration && role != Role::break_length && !holds_a_length(role))
    rule.minutes.reset();
  const bool is_an_end = role == Role::start || role == Role::finish;
  if (role != Role::of_day && role != Role::of_slot && (!is_an_end || column.day == column.heading))
    rule.day.clear();
  const bool has_a_partner = is_an_end || role == Role::assigned || role == Role::assigned_id ||
                             (role >= Role::break_start && role <= Role::break_length);
  if (!has_a_partner) rule.set.clear();
  if (rule.skill == rule.heading) rule.skill.clear();
  const bool is_a_name = role == Role::of_person || role == Role::of_job || role == Role::can_do ||
                         role == Role::may_do || role == Role::licence_flag;
  rule.is_heading_unread = !column.given && !is_idle(role) && !is_a_name &&
                           role < Role::most_hours &&
                           (column.is_heading_unread || has_a_remark_in_brackets(column));
  if (!rule.question.empty()) rule.given = false;
  return rule;
}

// Empty if the column needs a rule of its own.
std::string pattern_for(const Candidate& column, const ColumnRule& rule, const Draft& table) {
  if (column.given || !rule.question.empty() || !column.unit.empty() ||
      column.heading.find_first_of("{}") != std::string::npos)
    return {};
  std::string pattern = column.heading;
  if (column.role == Role::of_slot) {
    const std::size_t at = pattern.rfind(column.slot);
    if (at == std::string::npos ||
        (!table.is_range(column.slot) && !rule.words.contains(folded(column.slot))))
      return {};
    pattern.replace(at, column.slot.size(), "{times}");
    if (column.day.empty()) return pattern;
  }
  const std::size_t at = pattern.starts_with(rule.day) ? 0 : pattern.rfind(rule.day);
  if (rule.day.empty() || at == std::string::npos || !is_day_heading(rule.day, *table.spelling))
    return {};
  return pattern.replace(at, rule.day.size(), "{day}");
}

// False if the two cannot be one rule.
bool merge_rules(ColumnRule& shared, const ColumnRule& rule) {
  const auto differs = [&](const auto& entry) {
    const auto known = shared.words.find(entry.first);
    return known != shared.words.end() && known->second.meaning() != entry.second.meaning();
  };
  if (shared.role != rule.role || std::ranges::any_of(rule.words, differs)) return false;
  shared.words.insert(rule.words.begin(), rule.words.end());
  return true;
}

}  // namespace

TableReading reading_of(const Draft& table, Questions& questions) {
  TableReading reading = table.plan;
  reading.rows = table.kind();
  const std::multiset<std::string> headings = table.headings();
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Candidate& column = table.columns[k];
    if (column.is_made_up) {
      if (!column.question.empty()) questions.add(InputError(column.question));
      continue;
    }
    ColumnRule rule = rule_of(column, table);
    if (says_when(rule.role) && rule.role != Role::of_person)
      questions.attempt([&] { rule.offset = offset_in_heading(table.header_cell(k)); });
    if (column.heading.empty()) {
      rule.position = k + 1;
      if (rule.role != Role::unused || !table.distinct_values(k).empty())
        reading.columns.push_back(std::move(rule));
      continue;
    }
    const std::string pattern =
        headings.count(folded(column.heading)) == 1 ? pattern_for(column, rule, table) : "";
    const auto shared = std::ranges::find(reading.columns, pattern, &ColumnRule::pattern);
    if (!pattern.empty() && shared == reading.columns.end()) {
      rule.heading = rule.day = rule.set = "";
      rule.pattern = pattern;
    } else if (!pattern.empty() && merge_rules(*shared, rule)) {
      continue;
    }
    reading.columns.push_back(std::move(rule));
  }
  return reading;
}

}  // namespace shiftclass::tables
