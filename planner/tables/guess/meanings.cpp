#include "planner/tables/guess/meanings.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/guess/links.hpp"
#include "planner/tables/guess/priorities.hpp"
#include "planner/tables/guess/skills.hpp"
#include "planner/tables/guess/statuses.hpp"

namespace shiftclass::tables {
namespace {

bool is_cell_of_a_grid(Role role) {
  return role == Role::of_day || role == Role::of_person || role == Role::of_slot;
}

class Meanings {
 public:
  explicit Meanings(const Draft& table)
      : table_(&table), has_own_times_(table.has(Role::start) || table.has(Role::times)) {
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
      if (!is_cell_of_a_grid(table.columns[k].role)) continue;
      for (const std::string_view text : table.distinct_values(k)) {
        has_ranges_ = has_ranges_ || table.is_range(table.decoded(text));
        if (text.size() <= 20) in_grid_.insert(folded(text));
      }
    }
    has_a_yes_ = std::ranges::any_of(in_grid_, [&](const std::string& word) {
      return is_yes(word) && word != "t" && word != "1";
    });
  }

  [[nodiscard]] std::optional<Word> of(std::string_view text, std::size_t position) const {
    const Candidate& column = table_->columns[position];
    const Role role = column.role;
    const auto as = [&](std::optional<Sense> sense) {
      return sense ? std::optional(Word{std::string(text), *sense}) : std::nullopt;
    };
    if (role == Role::name)
      return table_->of_people ? status_in_name(text, *table_, position) : std::nullopt;
    if (is_blank(text)) return has_letter(text) ? as(Sense::blank) : std::nullopt;
    if (role == Role::status && table_->of_absences && yes_or_no(text) == false)
      return std::nullopt;
    if (role == Role::status)
      return has_letter(text) || !is_yes_or_no(text) ? std::optional(status_meaning(text, *table_))
                                                     : std::nullopt;
    if (is_cell_of_a_grid(role)) return in_a_grid(text, role);
    if (!has_letter(text) && text != "24/7" && role != Role::crew) return std::nullopt;
    if (holds_ticks(role)) return as_a_tick(text, role);
    if (says_when(role)) return as(among_times(text, role));
    if (role == Role::crew) return as_a_crew(text, column);
    if (role == Role::count) return as(table_->of_people ? plain_answer(text) : std::nullopt);
    if (role < Role::assigned || role > Role::allowed) return std::nullopt;
    return as(means_all(text)                  ? Sense::all
              : is_one_of(text, "[open seat]") ? std::optional(Sense::open)
                                               : std::nullopt);
  }

 private:
  [[nodiscard]] bool is_yes(std::string_view text) const {
    const WordList& letters = word_list("[letter for yes]");
    const auto letter = letters.languages.find(folded(text));
    return says_yes(text) || (letter != letters.languages.end() &&
                              (letter->second & table_->languages_of_headings()).any());
  }

  [[nodiscard]] std::optional<Sense> plain_answer(std::string_view text) const {
    return is_yes(text)               ? Sense::yes
           : yes_or_no(text) == false ? std::optional(Sense::no)
                                      : std::nullopt;
  }

  // People cross out the times that they cannot do as often as they tick the others.
  [[nodiscard]] bool is_a_doubtful_cross(std::string_view text) const {
    return folded(text) == "x" && table_->of_people && !table_->of_absences &&
           !table_->options->ticks_mean_away;
  }

  [[nodiscard]] Sense sense_of_maybe() const {
    return table_->options->ticks_mean_away == true ? Sense::yes : Sense::no;
  }

  [[nodiscard]] std::optional<Word> as_a_tick(std::string_view text, Role role) const {
    const Word word{std::string(text)};
    const bool says_who_can = role == Role::of_slot || role == Role::of_job ||
                              role == Role::can_do || role == Role::may_do;
    if (role == Role::required || role == Role::optional) {
      if (is_one_of(text, "[is required]") || is_one_of(text, "[is optional]"))
        return Word{word.written, is_one_of(text, "[is required]") == (role == Role::required)
                                      ? Sense::yes
                                      : Sense::no};
    }
    if (says_who_can && (means_off(text) || is_one_of(text, "[busy]")))
      return Word{word.written, Sense::off};
    if (says_who_can && is_one_of(text, "[available]") && table_->options->ticks_mean_away != true)
      return Word{word.written, Sense::yes};
    // Nobody is given work on a maybe.
    if (says_who_can && (text == "?" || is_one_of(text, "[maybe]")))
      return Word{word.written, role == Role::of_slot ? sense_of_maybe() : Sense::no, {}, true};
    const std::optional<Sense> sense = plain_answer(text);
    return sense
               ? std::optional(Word{
                     word.written, *sense, {}, role == Role::of_slot && is_a_doubtful_cross(text)})
               : std::nullopt;
  }

  [[nodiscard]] std::optional<Sense> among_times(std::string_view text, Role role) const {
    const bool is_a_break = role >= Role::break_start && role <= Role::days_off;
    if (is_a_break) return yes_or_no(text) == false ? std::optional(Sense::no) : std::nullopt;
    if (role == Role::duration) return std::nullopt;
    if (means_off(text)) return Sense::off;
    if (!holds_times(role)) return std::nullopt;
    if (means_whole_day(text)) return Sense::all_day;
    return role == Role::times && folded(text) != "x" && folded(text) != "t" && folded(text) != "f"
               ? plain_answer(text)
               : std::nullopt;
  }

  // One letter is as likely to be the code of a shift as an answer: N is a night, and F is German
  // for an early shift. A cross may tick a day or strike it out.
  [[nodiscard]] bool is_surely_an_answer(const std::string& word) const {
    if (word == "n") return has_a_yes_ || has_own_times_ || table_->of_absences;
    if (word == "x") return has_own_times_ || !has_ranges_;
    return (word != "t" && word != "f") ||
           (in_grid_.contains("t") && in_grid_.contains("f") && !has_ranges_);
  }

  [[nodiscard]] std::optional<Word> in_a_grid(std::string_view text, Role role) const {
    Word word{std::string(text), Sense::off};
    if (table_->of_absences && yes_or_no(text) == false) return Word{word.written, Sense::blank};
    if (!has_letter(text) && text != "?" && text != "24/7") return std::nullopt;
    if (role == Role::of_slot) return as_a_tick(text, role);
    if (means_off(text)) return word;
    if (means_whole_day(text)) return Word{word.written, Sense::all_day};
    if (text == "?" || is_one_of(text, "[maybe]"))
      return table_->sheet == Sheet::jobs
                 ? std::nullopt
                 : std::optional(Word{word.written, sense_of_maybe(), {}, true});
    if (const std::optional<Sense> sense = plain_answer(text))
      return is_surely_an_answer(folded(text))
                 ? std::optional(
                       Word{word.written, *sense, {}, !has_own_times_ && is_a_doubtful_cross(text)})
                 : std::nullopt;
    // Any mark in a grid of absences is likely to be a kind of absence.
    if (table_->of_absences && !has_digit(text)) return Word{word.written, Sense::off, {}, true};
    // In a language for which there are no lists, a word among people's hours most often says
    // "off". That gives nobody work, and the answer says how it was taken.
    const bool is_unlisted = !is_listed_language(table_->plan.languages.front());
    word.is_doubtful = true;
    return is_unlisted && has_ranges_ && table_->of_people && !has_digit(text) && text.size() >= 4
               ? std::optional(word)
               : std::nullopt;
  }

  // "2 carers", or a tick under "Double up".
  [[nodiscard]] static std::optional<Word> as_a_crew(std::string_view text,
                                                     const Candidate& column) {
    if (is_among(column.word, "[double]") && is_yes_or_no(text))
      return Word{std::string(text), Sense::text, says_yes(text) ? "2" : "1"};
    const std::vector<std::string_view> words = split(text, " ");
    const bool has_a_noun = words.size() == 2 && looks_numeric(words[0]) && !has_digit(words[1]);
    return has_a_noun ? std::optional(Word{std::string(text), Sense::text, std::string(words[0])})
                      : std::nullopt;
  }

  const Draft* table_;
  bool has_own_times_;
  bool has_ranges_ = false;  // These three are of all the columns of a grid.
  bool has_a_yes_ = false;
  Vocabulary in_grid_;
};

}  // namespace

void find_meanings(Draft& table, const Draft& jobs) {
  const Meanings meanings(table);
  const Vocabulary needed = table.sheet == Sheet::shifts && table.has(Role::licences)
                                ? skills_needed(jobs)
                                : Vocabulary();
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    Candidate& column = table.columns[k];
    const Role role = column.role;
    if (is_idle(role) ||
        (holds_names(role) && role != Role::person_id && (role != Role::name || !table.of_people)))
      continue;
    if (role == Role::licences) column.meanings = meanings_of_skills(table, k, needed);
    if (role == Role::licence_flag) column.skill = skill_of_flag(column);
    if (role == Role::value || role == Role::priority) settle_scale(table, k);
    for (std::string_view text : table.distinct_values(k)) {
      if (holds_times(role) && !table.codes_of_time_off.empty() &&
          table.codes_of_time_off.contains(folded(text))) {
        column.meanings.emplace(folded(text), Word{std::string(text), Sense::off, {}, true});
        continue;
      }
      // No other code is given a meaning here, so that the legend keeps the last word.
      const auto code = holds_times(role) && !table.codes.empty() ? table.codes.find(folded(text))
                                                                  : table.codes.end();
      if (code != table.codes.end()) text = code->second.text;
      if (std::optional<Word> word = meanings.of(text, k))
        column.meanings.emplace(folded(text), std::move(*word));
    }
  }
}

}  // namespace shiftclass::tables
