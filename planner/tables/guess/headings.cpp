#include "planner/tables/guess/headings.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <tuple>
#include <unordered_map>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/days.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

using enum Sheet;

// What a list of headings says of each of its words.
struct Entry {
  Role role = Role::unused;
  std::size_t rank = 0;
  Languages languages{};
  bool is_staffing = false;
  bool is_weak = false;
  bool is_thing = false;
};

std::unordered_map<std::string, Entry> headings_for(Sheet sheet) {
  std::unordered_map<std::string, Entry> entries;
  for (const WordList* list : word_lists("[heading ")) {
    const std::vector<std::string_view> parts = split(list->name, "[ ]");
    const auto says = [&](std::string_view trait) { return std::ranges::count(parts, trait) > 0; };
    ColumnFormat format;
    if (says(sheet == jobs ? "shifts" : "jobs") || !give_role(format, parts[1], sheet)) continue;
    for (const std::string& word : list->words)
      entries.emplace(word, Entry{format.role, entries.size() + 1, list->languages.at(word),
                                  says("staffing"), says("weak"), says("thing")});
  }
  return entries;
}

const Entry* look_up(const std::string& word, Sheet sheet) {
  static const std::array index = {headings_for(jobs), headings_for(shifts)};
  const auto& words = index.at(sheet == jobs ? 0 : 1);
  const auto found = words.find(word);
  return found == words.end() ? nullptr : &found->second;
}

// Words that add nothing to some roles, as in "Shift start time" or "Number of staff".
enum class Affix : std::uint8_t { any, work, amount, naming, numbering, timing, unit, pay, level };

constexpr auto affix_lists =
    std::to_array<std::pair<Affix, std::string_view>>({{Affix::any, "[after any]"},
                                                       {Affix::any, "[before any]"},
                                                       {Affix::work, "[before work]"},
                                                       {Affix::amount, "[after amount]"},
                                                       {Affix::amount, "[before amount]"},
                                                       {Affix::naming, "[after naming]"},
                                                       {Affix::naming, "[before naming]"},
                                                       {Affix::numbering, "[after numbering]"},
                                                       {Affix::timing, "[after timing]"},
                                                       {Affix::timing, "[before timing]"},
                                                       {Affix::unit, "[after unit]"},
                                                       {Affix::pay, "[after pay]"},
                                                       {Affix::pay, "[before pay]"},
                                                       {Affix::level, "[after level]"}});

// What is left of a heading.
struct Stem {
  std::string word;
  std::bitset<9> lost{};
  Languages languages = Languages().set();  // Those that it can be in, by what it has lost.

  [[nodiscard]] bool has_lost(Affix affix) const { return lost[static_cast<std::size_t>(affix)]; }
};

// The heading as it is, and then with less and less of it.
std::vector<Stem> stems_of(std::string word) {
  std::vector<Stem> all = {{std::move(word)}};
  for (std::size_t i = 0; i < all.size() && all.size() < 40; ++i) {
    const Stem whole = all[i];
    for (const auto& [affix, name] : affix_lists) {
      const WordList& list = word_list(name);
      const bool is_in_front = name.starts_with("[before");
      for (const std::string& part : list.words) {
        if (whole.word == part ||
            !(is_in_front ? whole.word.starts_with(part) : whole.word.ends_with(part)))
          continue;
        Stem& stem = all.emplace_back(whole);
        stem.word =
            whole.word.substr(is_in_front ? part.size() : 0, whole.word.size() - part.size());
        stem.lost.set(static_cast<std::size_t>(affix));
        if (const Languages own = list.languages.at(part); (own & english).none())
          stem.languages &= own;
      }
    }
  }
  return all;
}

bool allows_losses(Role role, const Stem& stem) {
  const bool is_time = role >= Role::start && role <= Role::days;
  return (!stem.has_lost(Affix::timing) || is_time) &&
         (!stem.has_lost(Affix::unit) || is_time || role == Role::cost) &&
         (!stem.has_lost(Affix::pay) || role == Role::cost || role == Role::value) &&
         (!stem.has_lost(Affix::work) || role != Role::count) &&
         (!stem.has_lost(Affix::level) || role == Role::priority || role == Role::licences ||
          stem.word == "staffing");
}

// False if what the stem has lost changes its meaning, as the "max" of "Max hours" does.
bool take_stem(Candidate& column, const Stem& stem, const Entry& entry, Sheet sheet) {
  const Role role = entry.role;
  if (!allows_losses(role, stem) || (stem.languages & entry.languages).none()) return false;
  // "Nº empleado" is a number of one's own, and "Nº empleados" a count.
  if (stem.has_lost(Affix::amount) && role == Role::person && (entry.languages & english).none()) {
    column.guess = Role::person_id;
    column.word = stem.word;
    column.languages = entry.languages;
    return true;
  }
  const bool identifies = stem.has_lost(Affix::naming) || stem.has_lost(Affix::numbering);
  const bool is_who = role == Role::person || role == Role::person_id || role == Role::assigned ||
                      entry.is_staffing;
  const bool counts = role == Role::count || role == Role::crew;
  if (identifies && !is_who && role != Role::name && role != Role::licences &&
      role != Role::allowed)
    return false;
  if (stem.has_lost(Affix::amount) && (identifies || !(counts || is_who || role == Role::duration)))
    return false;
  if (stem.has_lost(Affix::amount) && role == Role::duration &&
      !has_word(column.heading, "[number of]"))
    return false;
  column.guess =
      stem.has_lost(Affix::amount) && is_who ? (sheet == jobs ? Role::crew : Role::count) : role;
  column.word = stem.word;
  column.languages = stem.languages & entry.languages;
  column.is_number = stem.has_lost(Affix::numbering);
  column.is_staffing = entry.is_staffing && !identifies && !stem.has_lost(Affix::amount);
  column.is_weak = entry.is_weak && (column.guess == role || !is_who);
  column.is_thing = entry.is_thing;
  if (identifies && is_who) {
    column.guess = sheet == jobs                     ? Role::assigned
                   : stem.has_lost(Affix::numbering) ? Role::person_id
                                                     : Role::person;
    column.is_weak = sheet == jobs && (column.is_weak || role != Role::assigned);
  }
  return true;
}

bool guess_from(Candidate& column, const std::vector<std::string>& words, Sheet sheet) {
  std::string whole;
  for (const std::string& word : words) whole += word;
  // Of "staff required" and "staff available", the second is what there is.
  std::size_t distance =
      sheet == shifts && (whole.ends_with("required") || whole.ends_with("needed")) ? 90 : 0;
  for (const Stem& stem : stems_of(whole)) {
    const Entry* entry = look_up(stem.word, sheet);
    if (entry != nullptr && take_stem(column, stem, *entry, sheet)) {
      column.rank = (200 * entry->rank) + ++distance;
      return true;
    }
    ++distance;
  }
  return false;
}

// "Lunch from", "Break 2 end", "Break (min)".
bool guess_break(Candidate& column, std::vector<std::string> words) {
  constexpr std::string_view breaks = "[break heading]";
  const auto kind =
      std::ranges::find_if(words, [&](const std::string& word) { return is_among(word, breaks); });
  if (kind == words.end()) return false;
  column.set += *kind;
  std::erase_if(words, [&](const std::string& word) {
    return is_among(word, breaks) || is_among(word, "[beside break]");
  });
  // One goes out to lunch, and comes back in.
  if (words.size() == 1 && is_among(words[0], "[in or out]"))
    words[0] = words[0] == "in" ? "end" : "start";
  Candidate rest;
  if (!words.empty() && !guess_from(rest, words, shifts) &&
      words != std::vector<std::string>{"times"})
    return false;
  if (words.empty() || rest.is_weak || rest.guess == Role::unused) column.guess = Role::break_times;
  if (rest.guess == Role::start && !rest.is_weak) column.guess = Role::break_start;
  if (rest.guess == Role::finish) column.guess = Role::break_end;
  if (rest.guess == Role::duration) column.guess = Role::break_length;
  return column.guess != Role::unused;
}

// "Mon", "2026-03-02", "Mon start", "When can you help? [Monday]".
bool guess_day(Candidate& column, const Spelling& spelling) {
  const std::string_view heading = column.heading;
  if (is_day_heading(heading, spelling)) {
    column.guess = Role::of_day;
    column.day = heading;
    return true;
  }
  if (const std::string_view day = in_square_brackets(heading); is_day_heading(day, spelling)) {
    column.guess = Role::of_day;
    column.day = day;
    return true;
  }
  for (std::size_t at = heading.find_first_of(" _\n"); at != std::string_view::npos;
       at = heading.find_first_of(" _\n", at + 1)) {
    for (const auto& [day, rest] : {std::pair{heading.substr(0, at), heading.substr(at + 1)},
                                    {heading.substr(at + 1), heading.substr(0, at)}}) {
      Candidate own;
      if (is_day_heading(day, spelling) && is_among(folded(rest), "[part of a day]")) {
        column.guess = Role::of_day;
        column.word = folded(rest);
        column.day = day;
        return true;
      }
      if (!is_day_heading(day, spelling) || !guess_from(own, words_of(rest), shifts)) continue;
      const bool is_end = !own.is_weak && (own.guess == Role::start || own.guess == Role::finish);
      if (!is_end && !is_among(own.word, "[hours of a day]")) continue;
      column.guess = is_end ? own.guess : Role::of_day;
      column.set = column.day = day;
      return true;
    }
  }
  return false;
}

// "Cost per hour" is, and "Cost (8 hours)" is not.
bool is_hourly(const std::string& heading) {
  const std::vector<std::string> words = words_of(replaced(heading, "/", " per "));
  for (std::size_t k = 0; k < words.size(); ++k) {
    if (is_among(words[k], "[hourly]")) return true;
    if (is_among(words[k], "[hour]") && (k == 0 || !has_digit(words[k - 1]) || words[k - 1] == "1"))
      return true;
  }
  return false;
}

std::optional<int> minutes_in_unit(std::string_view heading, const Spelling& spelling) {
  std::optional<int> unit;
  for (const std::string& word : words_of(heading)) {
    if (const auto minutes = minutes_of_word(word, spelling); minutes && minutes->is_integer())
      unit = minutes->to_integer();
  }
  return unit;
}

bool is_a_post(const std::string& word) {
  return is_among(word, "[posts]") ||
         (word.ends_with('s') && is_among(word.substr(0, word.size() - 1), "[humans]"));
}

// Times under a heading that names a weekday are for that day.
void keep_to_its_day(Candidate& column, const Spelling& spelling) {
  std::vector<std::string_view> days = letter_runs(column.heading);
  std::erase_if(days, [&](std::string_view word) {
    return word.size() < 3 || spelling.weekdays(word).count() != 1;
  });
  if (days.size() != 1) return;
  column.role = Role::of_day;
  column.day = days[0];
}

void guess_role(Candidate& column, const Draft& table) {
  const Sheet sheet = table.sheet;
  if (column.heading.size() > 100 || guess_day(column, *table.spelling)) return;
  // What follows a bracket, a colon or an equals sign explains the heading.
  std::string core = column.heading.substr(0, column.heading.find_first_of("([:=", 1));
  for (const std::string_view currency : {"\u20AC", "\u00A3"}) core = replaced(core, currency, "");
  std::vector<std::string> words = words_of(replaced(core, "#", " no "));
  const auto number = std::ranges::find_if(
      words, [](const std::string& word) { return word.size() == 1 && has_digit(word); });
  if (number != words.end() && words.size() > 1) {
    if (*number != "1") column.set = *number;
    words.erase(number);
  }
  if (table.of_absences &&
      std::erase_if(words, [](const std::string& word) { return is_among(word, "[absence]"); }) >
          0 &&
      words.empty()) {
    column.guess = Role::start;  // Its cells show whether it has days or times.
    column.is_weak = true;
    return;
  }
  if (sheet == shifts && !table.of_absences && guess_break(column, words)) return;
  if (guess_from(column, words, sheet) || words.size() < 2) return;
  // "Stewards" by itself may be anything about them. "Stewards needed" is as "Staff needed".
  const auto post = std::ranges::find_if(words, is_a_post);
  if (sheet == jobs && post != words.end()) {
    std::vector<std::string> of_staff = words;
    of_staff[post - words.begin()] = word_list("[groups]").words.front();
    if (guess_from(column, of_staff, sheet)) return;
  }
  // "Priority 1 is highest", "Allowed carers", "Cost of an 8 hour shift".
  Candidate first;
  Candidate rest;
  if (!guess_from(first, {words.front()}, sheet)) return;
  guess_from(rest, {words.begin() + 1, words.end()}, sheet);
  const bool of_whom = rest.is_staffing || rest.guess == Role::assigned || rest.word == "name";
  if (first.guess == Role::priority || first.guess == Role::cost ||
      (of_whom && !first.is_weak &&
       (first.guess == Role::allowed || first.guess == Role::assigned))) {
    guess_from(column, {words.front()}, sheet);
    column.rank += 100;
  }
}

}  // namespace

Candidate column_for(std::string heading, std::string unit, std::size_t position,
                     const Draft& table) {
  Candidate column;
  column.heading = std::move(heading);
  column.unit = std::move(unit);
  guess_role(column, table);
  const std::string full_heading = column.full_heading();
  if (column.heading.size() <= 100) {
    column.minutes = minutes_in_unit(full_heading, *table.spelling);
    if (is_hourly(full_heading)) column.variant = ColumnFormat::Variant::hourly;
  }
  if (column.guess == Role::count && column.minutes && column.minutes != minutes_a_day)
    column.guess = Role::unused;  // "Limit (hours)"
  column.role = column.guess;
  if (apply_column_options(*table.options, {column.heading, full_heading, position, table.kind()},
                           column)) {
    // The Polish "Do" is an end, and no German Thursday.
    if (column.role != Role::of_day && column.day == column.heading) column.day.clear();
    if (column.role == Role::times) keep_to_its_day(column, *table.spelling);
    column.guess = column.role;
    column.is_weak = column.is_staffing = false;
    column.rank = 0;
  }
  return column;
}

}  // namespace shiftclass::tables
