#include "planner/tables/reading/words.hpp"

#include <algorithm>
#include <array>

#include "lib/model/text.hpp"
#include "planner/rota/notation.hpp"
#include "planner/tables/cells/text.hpp"

namespace shiftclass::tables {
namespace {

constexpr auto sense_names = std::to_array<std::string_view>(
    {"", "blank", "yes", "no", "off", "cancelled", "all-day", "all", "open"});
constexpr auto term_names = std::to_array<std::string_view>(
    {"range", "and", "or", "of", "filler", "from", "ordinal", "clock", "noon", "midnight", "closed",
     "seconds", "minutes", "hours", "days"});
constexpr auto month_names = std::to_array<std::string_view>(
    {"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"});

std::optional<Sense> sense_named(std::string_view meaning) {
  const std::string name = lower_case(meaning);
  if (name == "on") return Sense::yes;
  const auto* found = std::find(sense_names.begin() + 1, sense_names.end(), name);
  if (found == sense_names.end()) return std::nullopt;
  return static_cast<Sense>(found - sense_names.begin());
}

std::optional<int> weekday_named(std::string_view name) {
  for (int day = 0; day < 7; ++day) {
    if (lower_case(weekday_name(day)) == name) return day;
  }
  return std::nullopt;
}

// "Mon-Fri" or "Mon,Wed".
std::string name_of_weekdays(Weekdays days) {
  std::string text;
  for (int first = 0; first < 7; ++first) {
    if (!days[first]) continue;
    int last = first;
    while (last < 6 && days[last + 1]) ++last;
    text.append(text.empty() ? "" : ",").append(weekday_name(first));
    if (last > first) text.append("-").append(weekday_name(last));
    first = last;
  }
  return text;
}

}  // namespace

std::string Word::meaning() const {
  if (sense != Sense::text) return std::string(sense_names.at(static_cast<std::size_t>(sense)));
  return sense_named(text) ? text + "," : text;  // A list of one skill that is called "open".
}

Word word_meaning(std::string written, std::string_view meaning) {
  if (trimmed(meaning).empty()) return {std::move(written), Sense::blank};
  const std::optional<Sense> sense = sense_named(meaning);
  return {std::move(written), sense.value_or(Sense::text), sense ? "" : tidied(meaning)};
}

void TermMeaning::add(const TermMeaning& other) {
  terms |= other.terms;
  if (weekdays.none()) weekdays = other.weekdays;
  if (month == 0) month = other.month;
}

std::vector<std::string> TermMeaning::names() const {
  std::vector<std::string> all;
  for (std::size_t k = 0; k < terms.size(); ++k) {
    if (terms[k]) all.emplace_back(term_names.at(k));
  }
  if (weekdays.any()) all.push_back(name_of_weekdays(weekdays));
  if (month > 0) all.emplace_back(month_names.at(month - 1));
  return all;
}

std::optional<TermMeaning> meaning_named(std::string_view name) {
  const std::string wanted = lower_case(name);
  TermMeaning meaning;
  if (const auto* term = std::ranges::find(term_names, wanted); term != term_names.end()) {
    meaning.terms.set(term - term_names.begin());
    return meaning;
  }
  if (const auto* month = std::ranges::find(month_names, wanted, lower_case);
      month != month_names.end())
    return TermMeaning{.month = static_cast<int>(month - month_names.begin()) + 1};
  for (const std::string_view part : split(wanted, ",")) {
    const std::optional<int> first = weekday_named(part.substr(0, part.find('-')));
    const std::optional<int> last = weekday_named(part.substr(part.find('-') + 1));
    if (!first || !last) return std::nullopt;
    for (int later = 0; later <= (*last - *first + 7) % 7; ++later)
      meaning.weekdays.set((*first + later) % 7);
  }
  return meaning.weekdays.any() ? std::optional(meaning) : std::nullopt;
}

}  // namespace shiftclass::tables
