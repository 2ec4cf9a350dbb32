#include "planner/tables/guess/doubts.hpp"

#include <map>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/guess/advice.hpp"
#include "planner/tables/guess/contents.hpp"
#include "planner/tables/guess/hints.hpp"
#include "planner/tables/guess/vocabulary.hpp"
#include "planner/tables/reading/questions.hpp"

namespace shiftclass::tables {
namespace {

struct MissingRule {
  std::string_view rule;
  std::string_view words;
  std::optional<Sheet> only_in{};
  std::string_view instead{};
  bool exists = false;  // shiftclass has such a rule, and the heading does not say enough.
};

constexpr auto missing_rules = std::to_array<MissingRule>({
    {"travel between places",
     "[rule of travel]",
     {},
     "--travel, --travel-time or --speed gives travel between places, and the role buffer a time "
     "after each job",
     true},
    {"a time of its own between jobs",
     "[rule of gaps]",
     {},
     "the role buffer is a time after each job, the role rest one between days, and --gap one "
     "between all jobs",
     true},
    {"a break of free timing", "[rule of free breaks]", Sheet::shifts,
     "the roles pause and pause-after give one after so much work, and 'break start' and 'break "
     "end' one at a fixed time",
     true},
    {"a limit on hours or jobs", "[rule of limits]", Sheet::shifts,
     "the roles most-hours-a-day, most-hours-a-week, most-jobs-a-day and longest-day are upper "
     "limits, and there are no lower ones",
     true},
    {"a size that jobs must fit", "[rule of sizes]", Sheet::shifts,
     "the role level, here and in the table of jobs, makes it at least the job's", true},
    {"time off", "[rule of time off]", Sheet::shifts,
     "a row with the day and OFF gives a day off, and --absences a table of those"},
    {"a job of free timing", "[rule of free timing]"},
    {"an order among jobs", "[rule of order]", Sheet::jobs},
    {"a wish", "[rule of wishes]"},
    {"a repetition", "[rule of repetition]", {}, "a column of days repeats a row"},
    {"a restriction", "[rule of restriction]"},
    {"a number of jobs or people", "[rule of numbers]", Sheet::jobs},
    {"a time zone for each row", "[rule of zones]", {}, "--time-zone gives one for all"},
});

std::string_view heading_without_unit(const Candidate& column) {
  return std::string_view(column.heading).substr(0, column.heading.find_first_of("([", 1));
}

bool says_nothing(const Values& values, const Spelling& spelling) {
  return std::ranges::all_of(values, [&](auto text) {
    return yes_or_no(text) == false || read_length(text, spelling) == 0;
  });
}

// A date with a time whose seconds are not 0 records when something happened, as the first column
// of a form's answers does. Nobody gives their hours that way.
bool is_timestamp(std::string_view text) {
  const std::size_t seconds = text.find(':') + 3;
  return text.find(':') != std::string_view::npos && seconds > 10 && seconds + 3 <= text.size() &&
         text[seconds] == ':' && text.substr(seconds + 1, 2) != "00";
}

class Doubts {
 public:
  Doubts(const Draft& table, const Draft& other, Problem problem)
      : table_(&table), other_(&other), problem_(problem) {}

  void examine(std::size_t position) {
    position_ = position;
    const Candidate& column = table_->columns[position];
    if (!column.given) table_->header_cell(position).require_calculated();
    if ((column.given && is_idle(column.role)) || column.is_made_up ||
        !is_used_by(column.guess, problem_))
      return;
    values_ = table_->all_values(position);
    if (column.role != Role::unused) {
      if (!column.given) doubt_role(column);
    } else if (!says_nothing(values_, *table_->spelling) && !is_demand(column)) {
      values_.resize(std::min<std::size_t>(values_.size(), 20'000));
      doubt_runner_up(column);
      doubt_heading(column);
      doubt_cells(column);
      doubt_other_table(column);
    }
    refuse_hints(*table_, position, *other_);
  }

 private:
  [[noreturn]] void refuse(const std::string& cause, std::string_view role = {},
                           std::string_view then = "applies it") const {
    table_->header_cell(position_).refuse_or_ignore(
        role.empty() ? cause : cause + "; " + advice(*table_, position_, role, then));
  }

  // "Staff required" beside "Staff available": the jobs say what is needed.
  [[nodiscard]] bool is_demand(const Candidate& column) const {
    return column.guess == Role::count && has_word(column.heading, "[only required]");
  }

  [[nodiscard]] bool other_is_of_things() const {
    const std::optional<std::size_t> person = other_->find(Role::person);
    return person && other_->columns[*person].is_thing;
  }

  void doubt_role(const Candidate& column) const {
    if (column.role == Role::person && column.is_heading_unread && !table_->is_grid() &&
        !table_->has(Role::of_job) && !table_->has(Role::licence_flag))
      refuse("may name the people, and no column says when they work or what they can do", "person",
             "says so");
    const auto digits_at_least = [](std::size_t least) {
      return [least](std::string_view text) {
        return looks_numeric(text) && text.size() >= least &&
               text.find_first_of(".,") == std::string_view::npos;
      };
    };
    const bool has_names = std::ranges::any_of(table_->columns, is_bare_name);
    if (column.role == Role::count && is_among(column.word, "[may number people]") &&
        !has_word(column.heading, "[surely counts]") &&
        all_are(values_, digits_at_least(has_names ? 3 : 4)))
      refuse("may count people or number them; " + advice(*table_, position_, "count", "counts"),
             "person-id", "numbers");
    if (column.role == Role::person && column.guess == Role::person_id && table_->has(Role::name) &&
        !std::ranges::any_of(values_, digits_at_least(3)) && all_are(values_, looks_numeric))
      refuse("may count people or number them; " + advice(*table_, position_, "count", "counts"),
             "person", "numbers");
    if (column.role == Role::crew && other_is_of_things() && is_among(column.word, "[party]"))
      refuse("may be the size of a party, which is the role level, or how many rows of " +
                 other_->origin + " the job needs",
             "people", "means the second");
    if (column.role == Role::licences && table_->sheet == Sheet::jobs &&
        has_word(column.heading, "[level]") && all_are(values_, looks_numeric))
      refuse("looks like a least level; " + column.option("level") +
                 ", with that role in the other table too, asks for one that is as high or higher",
             "skills", "asks for an equal one");
    if (column.role == Role::break_length && !says_nothing(values_, *table_->spelling) &&
        std::ranges::none_of(table_->columns, [&](const Candidate& own) {
          return own.role == Role::break_start && own.set == column.set;
        }))
      refuse(
          "looks like a break of free timing; the roles pause and pause-after give one after so "
          "much work, and 'break start' and 'break end' one at a fixed time");
  }

  void doubt_runner_up(const Candidate& column) const {
    const std::optional<std::size_t> winner = table_->find(column.guess);
    if (column.guess == Role::unused || column.guess == Role::assigned ||
        column.guess == Role::licences)
      return;
    const std::string role(role_name(ColumnFormat{.role = column.guess}));
    if (!winner) {
      if (column.guess == Role::start || column.guess == Role::finish)
        refuse("has no column to pair with");
      return;
    }
    const Candidate& used = table_->columns[*winner];
    if (table_->values(*winner, values_.size()) == values_) return;
    if (squeezed(used.heading) == squeezed(column.heading))
      refuse(fmt::format("repeats the heading of column {}", *winner + 1));

    if (used.given || column.guess == Role::name || column.guess == Role::person_id) return;
    refuse(fmt::format("could be the {} as well as {}, which is column {}", role,
                       quote(used.heading), *winner + 1),
           role, "takes this one");
  }

  [[nodiscard]] std::string days_off_advice(const Candidate& column) const {
    const std::vector<std::string> words = words_of(column.heading);
    const bool is_an_end = words.size() > 1 && (is_among(words.back(), "[heading start]") ||
                                                is_among(words.back(), "[heading end]"));
    return is_an_end ? "the roles off-from and off-to make two columns the ends of an absence"
                     : advice(*table_, position_, "days-off", "makes them time off");
  }

  void doubt_heading(const Candidate& column) const {
    const std::string_view heading = heading_without_unit(column);
    if (is_remark(column) || has_word(heading, "[attendees]") || column.guess == Role::name) return;
    const bool lacks_values = problem_ == Problem::mscs && table_->sheet == Sheet::jobs &&
                              !table_->has(Role::priority) && !table_->has(Role::value);
    if (lacks_values && has_word(heading, "[price]"))
      refuse("looks like what a job is worth", "value");
    if (has_word(heading, "[money]") && (problem_ != Problem::scd || table_->sheet == Sheet::jobs))
      return;
    if (has_word(heading, "[cost]")) refuse("looks like a cost", "cost");
    if (lacks_values && has_word(heading, "[urgency]")) refuse("looks like a priority", "priority");
    const std::string words = replaced(replaced(replaced(folded(heading), "time zone", "timezone"),
                                                "drive time", "drivetime"),
                                       "driving time", "drivetime") +
                              " " + std::string(heading);
    for (const auto& [rule, list, only_in, instead, exists] : missing_rules) {
      if (only_in.value_or(table_->sheet) != table_->sheet || !has_word(words, list)) continue;
      // Days under "Holidays" or "Not on" are time off.
      const bool has_days = table_->sheet == Sheet::shifts && most_are(values_, table_->is_days);
      refuse(fmt::format("looks like {}, {}{}{}; {}", rule,
                         exists ? "and does not say enough to be applied"
                                : "which is a rule that shiftclass does not have",
                         instead.empty() ? "" : "; ", instead,
                         has_days ? days_off_advice(column)
                                  : "--column gives a column one of the roles that it has"));
    }
    const bool varies = std::ranges::any_of(values_, [&](auto text) { return text != values_[0]; });
    if (has_word(heading, "[long period]") && varies && !table_->has(Role::date) &&
        (table_->has(Role::days) || table_->has(Role::of_day) || !is_dated(*table_)))
      refuse("tells weeks or months apart, which only dates can do here");
    const std::string person = squeezed(other_->heading(Role::person));
    const bool counts_them = table_->sheet == Sheet::jobs && !person.empty() &&
                             std::ranges::count(words_of(heading), person + "s") > 0;
    const bool names_a_post = table_->sheet == Sheet::jobs && has_word(heading, "[posts]");
    if ((column.is_staffing || counts_them || names_a_post) &&
        all_are(values_, [&](auto text) { return text.size() == 1 && has_digit(text); }))
      refuse("may be how many people the job needs", "people");
  }

  void doubt_cells(const Candidate& column) const {
    const bool of_shifts = table_->sheet == Sheet::shifts;
    const auto is_off = [&](std::string_view text) {
      return text.size() > 2 &&
             (of_shifts ? means_off(text) || (table_->of_people && is_one_of(text, "[busy]"))
                        : is_one_of(text, "[job is cancelled]"));
    };
    if (const auto off = std::ranges::find_if(values_, is_off);
        off != values_.end() && (table_->of_people || !is_one_of(*off, "[holiday]")))
      refuse("holds " + quote(*off), "status", "leaves such rows out");
    const auto is_range = [&](std::string_view text) {
      return table_->is_range(text) && text.find(':') != text.npos;
    };
    const bool has_ranges = most_are(values_, is_range) && !has_word(column.heading, "[actual]");
    if (has_ranges && !of_shifts) refuse("holds times", "times", "makes a job of each");
    if (!has_ranges && (is_remark(column) || column.guess == Role::name)) return;
    if (most_are(values_, table_->is_days) &&
        (!is_dated(*table_) || (of_shifts && !std::ranges::any_of(values_, has_digit))))
      refuse("holds days" +
                 (of_shifts ? "; " + advice(*table_, position_, "days-off", "makes them time off")
                            : ""),
             "days", "makes them the days of each row");
    if (of_shifts && !most_are(values_, is_timestamp) && most_are(values_, [&](auto text) {
          return table_->is_clock(text) || (table_->is_range(text) && text.size() > 5);
        }))
      refuse("holds times; " + advice(*table_, position_, "times", "makes them times of duty"),
             "break", "makes them breaks");
  }

  void doubt_other_table(const Candidate& column) const {
    if (is_remark(column) && !has_word(column.heading, "[identifier]")) return;
    const Vocabulary own = vocabulary_of(*table_, position_);
    const auto mostly_in = [&](const Vocabulary& other) {
      return shared_words(own, other) > 0 &&
             2 * shared_words(own, other) >= std::min(own.size(), other.size());
    };
    if (table_->sheet == Sheet::jobs && column.guess != Role::name &&
        mostly_in(
            vocabulary_of(*other_, {Role::person, Role::person_id, Role::of_person, Role::name})))
      refuse("holds names from " + other_->origin + "; " +
                 advice(*table_, position_, "allowed", "makes it a choice"),
             "assigned", "makes it an order");
    if (mostly_in(vocabulary_of(*other_, {Role::licences})))
      refuse("holds skills from " + other_->origin, "skills");
    if (is_remark(column) || column.guess == Role::name || table_->sheet != Sheet::jobs) return;
    for (const std::size_t position : other_->all(Role::unused)) {
      const Candidate& twin = other_->columns[position];
      const bool same_heading =
          !column.heading.empty() && squeezed(twin.heading) == squeezed(column.heading);
      if (is_remark(twin) || twin.guess == Role::name ||
          (!same_heading && other_->columns.size() > 100))
        continue;
      const Vocabulary theirs = vocabulary_of(*other_, position);
      const bool is_constant = own.size() == 1 && own == theirs;
      const bool is_measure = same_heading && !theirs.empty() &&
                              (all_are(values_, looks_numeric) || all_are(values_, is_yes_or_no));
      if (is_constant || table_->is_days(values_[0]) || (!is_measure && !mostly_in(theirs)))
        continue;
      const std::string both = same_heading
                                   ? fmt::format("--column '{}=skills'", printable(column.heading))
                                   : table_->columns[position_].option("skills") + " with " +
                                         other_->columns[position].option("skills");
      refuse(fmt::format(
          "goes with the column {} of {}, and so may say who can do what; {} makes them match",
          quote(twin.heading), other_->origin, both));
    }
  }

  const Draft* table_;
  const Draft* other_;
  Problem problem_;
  std::size_t position_ = 0;
  Values values_;
};

}  // namespace

void doubt_columns(Draft& jobs, Draft& shifts, Problem problem) {
  const auto ask = [](Candidate& column, const std::function<void()>& check) {
    Questions own;
    if (column.question.empty() && !own.attempt(check)) column.question = own.all().front();
  };
  for (const auto& pair : {std::pair{&jobs, &shifts}, {&shifts, &jobs}}) {
    Draft& table = *pair.first;
    Doubts doubts(table, *pair.second, problem);
    for (std::size_t k = 0; k < table.columns.size(); ++k)
      ask(table.columns[k], [&] { doubts.examine(k); });
    if (const std::optional<Cell> cross = doubtful_cross(table))
      ask(table.columns[cross->column], [&] {
        cross->ask_meaning("may be a tick or, beside other ticks, a cross", "yes or no");
      });
  }
  const std::optional<std::size_t> value = jobs.find(Role::value);
  const std::optional<std::size_t> priority = jobs.find(Role::priority);
  if (problem != Problem::mscs || !value || !priority ||
      jobs.columns[*value].given != jobs.columns[*priority].given)
    return;
  if (jobs.values(*value, 1).empty() || vocabulary_of(jobs, *priority).size() < 2) return;
  ask(jobs.columns[*priority], [&] {
    jobs.header_cell(*priority).refuse_or_ignore(
        fmt::format("and {} both say what a job is worth; {} keeps this one",
                    quote(jobs.heading(Role::value)), jobs.columns[*value].ignore_option()));
  });
}

}  // namespace shiftclass::tables
