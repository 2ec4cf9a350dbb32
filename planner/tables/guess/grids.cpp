#include "planner/tables/guess/grids.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/formats/ranges.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/guess/vocabulary.hpp"

namespace shiftclass::tables {
namespace {

constexpr int noon = 12 * 60;

struct SlotHeading {
  std::string_view day{};
  std::string_view times{};
};

std::optional<SlotHeading> slot_in(std::string_view heading, const Draft& table) {
  if (!in_square_brackets(heading).empty()) heading = in_square_brackets(heading);
  if (heading.size() > 100) return std::nullopt;
  const auto is_times = [&](std::string_view text) {
    return table.is_range(table.decoded(text)) ||
           (text.size() <= 8 && table.is_clock(text) && has_digit(text.substr(0, 1)));
  };
  for (std::size_t at = heading.rfind(' '); at != std::string_view::npos && at > 0;
       at = heading.rfind(' ', at - 1)) {
    if (is_day_heading(heading.substr(0, at), *table.spelling) && is_times(heading.substr(at + 1)))
      return SlotHeading{heading.substr(0, at), heading.substr(at + 1)};
  }
  return is_times(heading) ? std::optional(SlotHeading{{}, heading}) : std::nullopt;
}

// One odd cell is then a question, and does not hide the column.
bool holds_answers(const Draft& table, std::size_t k) {
  const Values values = table.decoded_values(k);
  return values.empty() || (2 * std::ranges::count_if(values, is_an_answer) >= std::ssize(values) &&
                            std::ranges::none_of(values, table.is_range) &&
                            std::ranges::none_of(values, table.is_clock));
}

bool has_a_tick(const Draft& table, const std::vector<std::size_t>& columns) {
  return std::ranges::any_of(columns, [&](std::size_t k) {
    return std::ranges::any_of(table.decoded_values(k), [](auto text) {
      return says_yes(text) || is_one_of(text, "[available]");
    });
  });
}

struct ClockInHeading {
  int minutes = 0;
  bool may_be_later = false;  // By twelve hours.
};

std::optional<ClockInHeading> clock_in_heading(std::string_view text, const Draft& table) {
  const bool is_an_hour = !text.empty() && text.size() <= 2 &&
                          text.find_first_not_of("0123456789") == std::string_view::npos;
  if (!is_an_hour && !table.is_clock(text)) return std::nullopt;
  const WrittenTime time = is_an_hour ? WrittenTime{.clock = 60 * whole_number(text)}
                                      : read_time(text, *table.spelling).value_or(WrittenTime{});
  const std::optional<std::int64_t> minutes = time.clock.value_or(0).to_integer();
  if (!minutes || time.offset) return std::nullopt;
  return ClockInHeading{static_cast<int>(*minutes), !time.twelve_hours && !text.starts_with('0') &&
                                                        *minutes >= 60 && *minutes < noon};
}

// The slots of one day, from left to right. True if one of them has no end of its own.
bool order_slots_of_a_day(Draft& table, const std::vector<std::size_t>& slots) {
  struct Times {
    int begin = 0;
    std::optional<int> end{};
    bool is_changed = false;
  };
  std::vector<Times> times;
  for (const std::size_t k : slots) {
    const std::vector<WrittenRange> ranges = read_ranges(table.columns[k].slot, *table.spelling);
    const auto begin =
        clock_in_heading(ranges.empty() ? table.columns[k].slot : ranges[0].start, table);
    const auto end = ranges.empty() ? std::nullopt : clock_in_heading(ranges[0].finish, table);
    if (!begin || (!ranges.empty() && (!end || ranges.size() > 1 || !ranges[0].days.empty())))
      return false;
    Times own{begin->minutes};
    if (begin->may_be_later && !times.empty() && own.begin < times.back().begin &&
        own.begin + noon > times.back().begin)
      own.begin += noon, own.is_changed = true;
    if (end) own.end = end->minutes;
    // A slot is short, so that "10-6" may still be a night.
    if (end && end->may_be_later && end->minutes <= own.begin && end->minutes + noon > own.begin &&
        (own.is_changed || end->minutes + noon - own.begin <= noon / 2))
      own.end = end->minutes + noon, own.is_changed = true;
    times.push_back(own);
  }
  bool lacks_an_end = false;
  for (std::size_t s = 0; s < slots.size(); ++s) {
    Times& own = times[s];
    if (!own.end) {
      // A gap between two headings, such as lunch, belongs to neither.
      std::optional<int> step;
      for (std::size_t k = 1; k < times.size(); ++k) {
        if (const int apart = times[k].begin - times[k - 1].begin; apart > 0)
          step = std::min(step.value_or(apart), apart);
      }
      if (!step) continue;
      own.end = own.begin + *step;
      own.is_changed = lacks_an_end = true;
    }
    Candidate& column = table.columns[slots[s]];
    if (own.is_changed)
      column.meanings[folded(column.slot)] = {
          column.slot, Sense::text,
          fmt::format("{:02}:{:02}-{:02}:{:02}", own.begin / 60, own.begin % 60, *own.end / 60,
                      *own.end % 60)};
  }
  return lacks_an_end;
}

// Those of `table` that have no role, hold ticks, and are headed by one of the names.
std::vector<std::size_t> ticks_headed_by(const Draft& table, const Vocabulary& names) {
  std::vector<std::size_t> found;
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Candidate& column = table.columns[k];
    const bool is_free = !column.given && (column.role == Role::unused ||
                                           (column.is_weak && column.role != Role::start));
    if (is_free && has_letter(column.heading) && names.contains(folded(column.heading)) &&
        holds_answers(table, k))
      found.push_back(k);
  }
  return has_a_tick(table, found) ? found : std::vector<std::size_t>();
}

// What was taken for a list of people names the jobs, and each column of ticks is a person.
void find_jobs_down(Draft& jobs, Draft& staff) {
  const std::optional<std::size_t> names = staff.find(Role::person);
  if (names != 0 || has_times(staff) || !is_all_ticks(staff) || (staff.columns[0].given)) return;
  const Vocabulary listed = vocabulary_of(staff, 0);
  for (std::size_t k = 0; k < jobs.columns.size() && jobs.columns.size() <= 100; ++k) {
    Candidate& column = jobs.columns[k];
    const bool may_name_jobs = column.role == Role::label || column.role == Role::name ||
                               (column.role == Role::unused && !column.given);
    if (!may_name_jobs || 2 * shared_words(vocabulary_of(jobs, k), listed) <= listed.size())
      continue;
    if (column.role == Role::unused) column.set_role(Role::label);
    staff.columns[0].set_role(Role::name);
    staff.columns[0].is_heading_unread = folded(staff.columns[0].heading) != folded(column.heading);
    for (std::size_t own = 1; own < staff.columns.size(); ++own) {
      if (staff.columns[own].role == Role::unused && !is_remark(staff.columns[own]) &&
          holds_answers(staff, own))
        staff.columns[own].set_role(Role::can_do);
    }
    return;
  }
}

}  // namespace

bool may_head_a_slot(std::string_view heading, const Draft& table) {
  return slot_in(heading, table).has_value();
}

void find_slots(Draft& table) {
  std::vector<std::size_t> found;
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Candidate& column = table.columns[k];
    const bool is_free = column.given ? column.role == Role::of_slot
                                      : column.role == Role::unused || column.role == Role::of_day;
    if (is_free && may_head_a_slot(column.heading, table) &&
        (column.given || holds_answers(table, k)))
      found.push_back(k);
  }
  if (!has_a_tick(table, found) && !table.has(Role::of_slot)) return;
  for (const std::size_t k : found) {
    Candidate& column = table.columns[k];
    const SlotHeading heading = slot_in(column.heading, table).value_or(SlotHeading{});
    column.set_role(Role::of_slot);
    column.set.clear();
    column.day = heading.day;
    column.slot = heading.times;
  }
}

void order_slots(Draft& table, std::vector<std::string>& notes) {
  if (table.options->early_end_is_afternoon == false) return;
  std::map<std::string, std::vector<std::size_t>> of_day;
  for (const std::size_t k : table.all(Role::of_slot)) of_day[table.columns[k].day].push_back(k);
  bool lacks_an_end = false;
  for (const auto& [day, slots] : of_day)
    lacks_an_end = order_slots_of_a_day(table, slots) || lacks_an_end;
  if (lacks_an_end)
    notes.push_back(table.origin +
                    ": a heading that is one time was taken to begin a slot as long as the least "
                    "step between two headings");
}

void find_people_across(Draft& table) {
  const auto names_somebody = [](const Candidate& own) {
    return holds_names(own.role) && (own.given || !is_among(own.word, "[name of a duty]"));
  };
  if (!table.options->people || table.of_absences || table.is_grid() ||
      std::ranges::any_of(table.columns, names_somebody))
    return;
  std::vector<std::size_t> found;
  for (std::size_t k = 1; k < table.columns.size(); ++k) {
    const Candidate& column = table.columns[k];
    const bool is_free = !column.given && (column.role == Role::unused ||
                                           (column.role == Role::count && column.is_weak));
    if (is_free && has_letter(column.heading) && !is_remark(column) && holds_answers(table, k))
      found.push_back(k);
  }
  const bool begins_with_days =
      table.columns[0].role == Role::unused && most_are(table.values(0), table.is_days);
  const bool has_days = table.has(Role::date) || table.has(Role::days);
  if (found.size() < 2 || !has_a_tick(table, found) ||
      !(has_days || begins_with_days || has_times(table)))
    return;
  if (begins_with_days && !has_days) table.columns[0].set_role(Role::date);
  for (const std::size_t k : found) table.columns[k].set_role(Role::of_person);
}

bool is_all_ticks(const Draft& table) {
  std::vector<std::size_t> ticks;
  for (std::size_t k = 1; k < table.columns.size(); ++k) {
    if (table.columns[k].role == Role::unused && has_letter(table.columns[k].heading) &&
        holds_answers(table, k))
      ticks.push_back(k);
  }
  return ticks.size() > 1 && ticks.size() + 2 >= table.columns.size() && has_a_tick(table, ticks) &&
         !most_are(table.values(0), is_an_answer);
}

void doubt_ticks(Draft& staff) {
  const auto says_away = [](std::string_view text) {
    return (has_word(text, "[absence]") || has_word(text, "[negation]")) &&
           !has_word(text, "[surely hours]");
  };
  std::vector<std::string> texts = {staff.grid->sheet,
                                    staff.origin.substr(staff.origin.rfind('/') + 1)};
  for (const TableRow& title : staff.titles) texts.push_back(text_of(title));
  std::vector<std::size_t> grid;
  for (std::size_t k = 0; k < staff.columns.size(); ++k) {
    const Candidate& column = staff.columns[k];
    const bool is_of_the_grid = column.role == Role::of_day || column.role == Role::of_slot ||
                                column.role == Role::of_person;
    if (is_of_the_grid) grid.push_back(k);
    if (column.role == Role::person || (is_of_the_grid && column.role != Role::of_person))
      texts.push_back(column.heading);
  }
  const auto text = std::ranges::find_if(
      texts, [&](const std::string& own) { return words_of(own).size() < 12 && says_away(own); });
  if (!staff.of_people || staff.options->ticks_mean_away || text == texts.end() ||
      !has_a_tick(staff, grid))
    return;
  staff.columns[grid[0]].question = fmt::format(
      "{}: {} may say that the ticks are times when people cannot work; --ticks away or --ticks "
      "available says which",
      staff.origin, quote(*text));
}

void link_grids(Draft& jobs, Draft& staff) {
  find_jobs_down(jobs, staff);
  const std::vector<std::size_t> people =
      ticks_headed_by(jobs, vocabulary_of(staff, {Role::person, Role::person_id, Role::of_person}));
  // One such column says nothing of the others, who may or may not do the job.
  for (const std::size_t k : people) {
    if (people.size() > 1) jobs.columns[k].set_role(Role::may_do);
  }
  std::optional<std::size_t> naming;
  std::vector<std::size_t> best;
  for (std::size_t k = 0; k < jobs.columns.size() && jobs.columns.size() <= 100; ++k) {
    const Role role = jobs.columns[k].role;
    if (role != Role::label &&
        (jobs.has(Role::label) ||
         (role != Role::name && (role != Role::unused || jobs.columns[k].given))))
      continue;
    std::vector<std::size_t> found = ticks_headed_by(staff, vocabulary_of(jobs, k));
    if (found.size() > best.size()) naming = k, best = std::move(found);
  }
  if (!naming) return;
  if (jobs.columns[*naming].role == Role::unused) jobs.columns[*naming].set_role(Role::label);
  for (const std::size_t k : best) staff.columns[k].set_role(Role::of_job);
}

}  // namespace shiftclass::tables
