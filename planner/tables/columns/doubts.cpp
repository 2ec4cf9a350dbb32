#include "planner/tables/columns/doubts.hpp"

#include <map>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/columns/columns.hpp"
#include "planner/tables/columns/contents.hpp"
#include "planner/tables/columns/hints.hpp"
#include "planner/tables/columns/vocabulary.hpp"
#include "planner/tables/times/lengths.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

struct MissingRule {
  std::string_view rule;
  std::string_view words;
  std::optional<Sheet> only_in{};
  std::string_view instead{};
};

constexpr auto missing_rules = std::to_array<MissingRule>({
    {"travel between places",
     " travel travelling traveling transit deadhead commute drivetime reistijd fahrzeit ",
     {},
     "--gap gives one least time between all jobs"},
    {"a time of its own between jobs",
     " gap buffer setup cleanup changeover turnaround turnover layover prep rest ",
     {},
     "--gap gives one least time between all jobs"},
    {"a break of free timing", " break breaks lunch meal pause ", Sheet::shifts,
     "'break start' and 'break end' give one at a fixed time"},
    {"a limit on hours or jobs",
     " max maximum min minimum most limit cap quota target contracted hours hrs fte overtime "
     "consecutive per uren stunden ",
     Sheet::shifts},
    {"a size that jobs must fit",
     " capacity seats size sleeps beds payload covers occupancy berths ", Sheet::shifts},
    {"time off",
     " unavailable unavailability holiday holidays leave vacation absence absences absent off sick "
     "away blocked blackout closed ",
     Sheet::shifts, "a row with the day and OFF gives a day off"},
    {"a job of free timing",
     " earliest latest deadline window flexible flex flexibility tolerance "},
    {"an order among jobs",
     " predecessor predecessors successor depends dependency dependencies prerequisite precedence "
     "after before follows linked ",
     Sheet::jobs},
    {"a wish", " prefer prefers preferred preference preferences continuity same "},
    {"a repetition",
     " recurrence recurring recurs repeat repeats frequency rrule fortnightly biweekly alternate ",
     {},
     "a column of days repeats a row"},
    {"a restriction",
     " not cannot never avoid except exclude excluded exclusion exclusions forbidden banned only "
     "must restriction restrictions "
     "restricted constraint constraints rule rules require requires required requirement "
     "requirements needs needed "
     "allowed eligible assigned expiry expires "},
    {"a number of jobs or people", " count quantity qty copies aantal anzahl ", Sheet::jobs},
    {"a time zone for each row", " timezone tz ", {}, "--time-zone gives one for all"},
});

// These say what a row is, or what became of it, and never what the plan must do.
constexpr std::string_view remarks =
    " note notes comment comments remark remarks description details phone mobile tel telephone "
    "email mail url link "
    "created updated modified timestamp entered booked actual reminder birth dob birthday hired "
    "hire joined "
    "total colour color "
    "id uid row index no nr number ref source unnamed ";

std::string_view heading_without_unit(const Column& column) {
  return std::string_view(column.heading).substr(0, column.heading.find_first_of("([", 1));
}

bool says_nothing(const Values& values) {
  return std::ranges::all_of(
      values, [](auto text) { return yes_or_no(text) == false || read_length(text) == 0; });
}

// A date with a time whose seconds are not 0 records when something happened, as the first column
// of a form's answers does. Nobody gives their hours that way.
bool is_timestamp(std::string_view text) {
  const std::size_t seconds = text.find(':') + 3;
  return text.find(':') != std::string_view::npos && seconds > 10 && seconds + 3 <= text.size() &&
         text[seconds] == ':' && text.substr(seconds + 1, 2) != "00" && looks_like_clock(text);
}

class Doubts {
 public:
  Doubts(const Table& table, const Table& other, Problem problem)
      : table_(&table), other_(&other), problem_(problem) {}

  void examine(std::size_t position) {
    position_ = position;
    const Column& column = table_->columns[position];
    if (!column.given) table_->header_cell(position).require_calculated();
    if (column.role == Role::ignored || !is_used_by(column.guess, problem_)) return;
    values_ = table_->values(position, table_->rows.size());
    if (column.role != Role::unused) {
      refuse_errors();
      if (!column.given) doubt_role(column);
    } else if (!says_nothing(values_) && !is_demand(column)) {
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
        role.empty()
            ? cause
            : fmt::format("{}; {} {}", cause, table_->column_option(position_, role), then));
  }

  // "Staff required" beside "Staff available": the jobs say what is needed.
  [[nodiscard]] bool is_demand(const Column& column) const {
    return column.guess == Role::count && has_word(column.heading, " required needed ");
  }

  void refuse_errors() const {
    if (std::ranges::none_of(values_, is_error_value)) return;
    for (const TableRow& row : table_->rows) {
      const Cell cell = table_->cell(row, position_);
      cell.require_calculated();
      if (is_error_value(cell.text) && table_->columns[position_].role != Role::name)
        cell.refuse(quote(cell.text) + " is an error of the spreadsheet");
    }
  }

  [[nodiscard]] bool other_is_of_things() const {
    const std::optional<std::size_t> person = other_->find(Role::person);
    return person && other_->columns[*person].is_thing;
  }

  void doubt_role(const Column& column) const {
    const auto digits_at_least = [](std::size_t least) {
      return [least](std::string_view text) {
        return looks_numeric(text) && text.size() >= least &&
               text.find_first_of(".,") == std::string_view::npos;
      };
    };
    const bool has_names = std::ranges::any_of(table_->columns, is_bare_name);
    if (column.role == Role::count && is_among(column.word, " staff personnel number n ") &&
        !has_word(column.heading, " of count max maximum ") &&
        all_are(values_, digits_at_least(has_names ? 3 : 4)))
      refuse("may count people or number them; " + table_->column_option(position_, "count") +
                 " counts",
             "person-id", "numbers");
    if (column.role == Role::person && column.guess == Role::person_id && table_->has(Role::name) &&
        !std::ranges::any_of(values_, digits_at_least(3)) && all_are(values_, looks_numeric))
      refuse("may count people or number them; " + table_->column_option(position_, "count") +
                 " counts",
             "person", "numbers");
    if (column.role == Role::crew && other_is_of_things() &&
        is_among(column.word, " people persons headcount "))
      refuse("may be the size of a party, which is no rule here, or how many rows of " +
                 other_->origin + " the job needs",
             "people", "means the second");
    if (column.role == Role::licences && table_->sheet == Sheet::jobs &&
        has_word(column.heading, " level ") && all_are(values_, looks_numeric))
      refuse("looks like a least level, which is a rule that shiftclass does not have", "skills",
             "asks for an equal one");
    if (column.role == Role::break_length && !says_nothing(values_) &&
        std::ranges::none_of(table_->columns, [&](const Column& own) {
          return own.role == Role::break_start && own.set == column.set;
        }))
      refuse(
          "looks like a break of free timing, which is a rule that shiftclass does not have; "
          "'break start' and 'break end' give one at a fixed time");
  }

  void doubt_runner_up(const Column& column) const {
    const std::optional<std::size_t> winner = table_->find(column.guess);
    if (column.guess == Role::unused || column.guess == Role::assigned ||
        column.guess == Role::licences)
      return;
    const std::string role(role_name({.role = column.guess}));
    if (!winner) {
      if (column.guess == Role::start || column.guess == Role::finish)
        refuse("has no column to pair with");
      return;
    }
    const Column& used = table_->columns[*winner];
    if (table_->values(*winner, values_.size()) == values_) return;
    if (squeezed(used.heading) == squeezed(column.heading))
      refuse(fmt::format("repeats the heading of column {}", *winner + 1));

    if (used.given || column.guess == Role::name || column.guess == Role::person_id) return;
    refuse(fmt::format("could be the {} as well as {}, which is column {}", role,
                       quote(used.heading), *winner + 1),
           role, "takes this one");
  }

  void doubt_heading(const Column& column) const {
    const std::string_view heading = heading_without_unit(column);
    if (is_remark(column) || has_word(heading, " attendees ") || column.guess == Role::name) return;
    const bool lacks_values = problem_ == Problem::mscs && table_->sheet == Sheet::jobs &&
                              !table_->has(Role::priority) && !table_->has(Role::value);
    if (lacks_values && has_word(heading, " price rate fee fare amount charge income margin "))
      refuse("looks like what a job is worth", "value");
    if (has_word(heading, " cost rate pay price wage premium bonus ") &&
        (problem_ != Problem::scd || table_->sheet == Sheet::jobs))
      return;
    if (has_word(heading, " cost rate pay wage premium surcharge "))
      refuse("looks like a cost", "cost");
    if (lacks_values && has_word(heading, " priority urgent urgency important vip penalty "))
      refuse("looks like a priority", "priority");
    const std::string words = replaced(replaced(replaced(folded(heading), "time zone", "timezone"),
                                                "drive time", "drivetime"),
                                       "driving time", "drivetime") +
                              " " + std::string(heading);
    for (const auto& [rule, list, only_in, instead] : missing_rules) {
      if (only_in.value_or(table_->sheet) != table_->sheet || !has_word(words, list)) continue;
      refuse(
          fmt::format("looks like {}, which is a rule that shiftclass does not have{}{}; --column "
                      "gives a column one of the roles that it has",
                      rule, instead.empty() ? "" : "; ", instead));
    }
    const bool varies = std::ranges::any_of(values_, [&](auto text) { return text != values_[0]; });
    if (has_word(heading, " week wk month year term semester ") && varies &&
        !table_->has(Role::date) &&
        (table_->has(Role::days) || table_->has(Role::of_day) || !is_dated(*table_)))
      refuse("tells weeks or months apart, which only dates can do here");
    const std::string person = squeezed(other_->heading(Role::person));
    const bool counts_them =
        table_->sheet == Sheet::jobs && !person.empty() && has_word(heading, " " + person + "s ");
    const bool names_a_post =
        table_->sheet == Sheet::jobs &&
        has_word(heading,
                 " invigilators proctors stewards marshals guards lifeguards porters "
                 "cleaners referees supervisors attendants helpers assistants ");
    if ((column.is_staffing || counts_them || names_a_post) &&
        all_are(values_, [](auto text) { return text.size() == 1 && has_digit(text); }))
      refuse("may be how many people the job needs", "people");
  }

  void doubt_cells(const Column& column) const {
    const bool of_shifts = table_->sheet == Sheet::shifts;
    const auto is_off = [&](std::string_view text) {
      return text.size() > 2 &&
             (of_shifts ? means_off(text) || (table_->of_people && means_busy(text))
                        : is_among(squeezed(text), " cancelled canceled noshow "));
    };
    if (const auto off = std::ranges::find_if(values_, is_off);
        off != values_.end() &&
        (table_->of_people || !is_among(squeezed(*off), " holiday holidays ")))
      refuse("holds " + quote(*off), "status", "leaves such rows out");
    const auto is_range = [](auto text) {
      return looks_like_range(text) && text.find(':') != text.npos;
    };
    const bool has_ranges = most_are(values_, is_range) && !has_word(column.heading, " actual ");
    if (has_ranges && !of_shifts) refuse("holds times", "times", "makes a job of each");
    if (!has_ranges && (is_remark(column) || column.guess == Role::name)) return;
    if (most_are(values_, looks_like_days) &&
        (!is_dated(*table_) || (of_shifts && !std::ranges::any_of(values_, has_digit))))
      refuse("holds days", "days", "makes them the days of each row");
    if (of_shifts && !most_are(values_, is_timestamp) && most_are(values_, [](auto text) {
          return looks_like_clock(text) || (looks_like_range(text) && text.size() > 5);
        }))
      refuse(
          "holds times; " + table_->column_option(position_, "times") + " makes them times of duty",
          "break", "makes them breaks");
  }

  void doubt_other_table(const Column& column) const {
    if (is_remark(column) && !has_word(column.heading, " id no number ")) return;
    const Vocabulary own = vocabulary_of(*table_, position_);
    const auto mostly_in = [&](const Vocabulary& other) {
      return shared_words(own, other) > 0 &&
             2 * shared_words(own, other) >= std::min(own.size(), other.size());
    };
    if (table_->sheet == Sheet::jobs && column.guess != Role::name &&
        mostly_in(
            vocabulary_of(*other_, {Role::person, Role::person_id, Role::of_person, Role::name})))
      refuse("holds names from " + other_->origin + "; " +
                 table_->column_option(position_, "allowed") + " makes it a choice",
             "assigned", "makes it an order");
    if (mostly_in(vocabulary_of(*other_, {Role::licences})))
      refuse("holds skills from " + other_->origin, "skills");
    if (is_remark(column) || column.guess == Role::name || table_->sheet != Sheet::jobs) return;
    for (const std::size_t position : other_->all(Role::unused)) {
      const Column& twin = other_->columns[position];
      const bool same_heading =
          !column.heading.empty() && squeezed(twin.heading) == squeezed(column.heading);
      if (is_remark(twin) || twin.guess == Role::name ||
          (!same_heading && other_->columns.size() > 100))
        continue;
      const Vocabulary theirs = vocabulary_of(*other_, position);
      const bool is_constant = own.size() == 1 && own == theirs;
      const bool is_measure = same_heading && !theirs.empty() &&
                              (all_are(values_, looks_numeric) || all_are(values_, is_yes_or_no));
      if (is_constant || looks_like_days(values_[0]) || (!is_measure && !mostly_in(theirs)))
        continue;
      const std::string both = same_heading
                                   ? fmt::format("--column '{}=skills'", printable(column.heading))
                                   : table_->column_option(position_, "skills") + " with " +
                                         other_->column_option(position, "skills");
      refuse(fmt::format(
          "goes with the column {} of {}, and so may say who can do what; {} makes them match",
          quote(twin.heading), other_->origin, both));
    }
  }

  const Table* table_;
  const Table* other_;
  Problem problem_;
  std::size_t position_ = 0;
  Values values_;
};

}  // namespace

bool is_used_by(Role role, Problem problem) {
  if (role == Role::value || role == Role::priority || role == Role::required ||
      role == Role::optional)
    return problem == Problem::mscs;
  return role != Role::cost || problem == Problem::scd;
}

bool is_remark(const Column& column) {
  return has_word(column.heading, remarks) && !has_word(column.heading, " max maximum travel ");
}

bool is_place(const Column& column) {
  return has_word(column.heading,
                  " location address postcode zip place site origin destination from to latitude "
                  "longitude ") &&
         !has_word(column.heading, " email mail ");
}

void refuse_doubtful_columns(const Table& jobs, const Table& shifts, Problem problem) {
  for (const auto& [table, other] : {std::pair{&jobs, &shifts}, {&shifts, &jobs}}) {
    Doubts doubts(*table, *other, problem);
    for (std::size_t position = 0; position < table->columns.size(); ++position)
      doubts.examine(position);
    refuse_crosses(*table);
  }
  const std::optional<std::size_t> value = jobs.find(Role::value);
  const std::optional<std::size_t> priority = jobs.find(Role::priority);
  if (problem != Problem::mscs || !value || !priority ||
      jobs.columns[*value].given != jobs.columns[*priority].given)
    return;
  if (jobs.values(*value, 1).empty() || vocabulary_of(jobs, *priority).size() < 2) return;
  jobs.header_cell(*priority).refuse_or_ignore(
      fmt::format("and {} both say what a job is worth; {} keeps this one",
                  quote(jobs.heading(Role::value)), jobs.ignore_option(*value)));
}

}  // namespace shiftclass::tables
