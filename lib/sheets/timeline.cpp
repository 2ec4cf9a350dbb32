#include "lib/sheets/timeline.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "lib/sheets/numbers.hpp"
#include "lib/sheets/written_time.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::sheets {
namespace {

using Kind = TimeStyle::Kind;
constexpr int day = 24 * 60;

struct Cell {
  const Table* table = nullptr;
  const TableRow* row = nullptr;
  Role role = Role::start;

  [[noreturn]] void refuse(const std::string& cause) const { table->refuse(*row, role, cause); }
  [[nodiscard]] std::string cited() const {
    return fmt::format("{} in row {} of {}", quote(table->cell(*row, role)), row->number,
                       table->origin);
  }
};

// A cell's time, with the date of its row if that has a column to itself.
std::optional<WrittenTime> written_in(const Cell& cell) {
  const std::string_view text = cell.table->cell(*cell.row, cell.role);
  if (text.empty()) cell.refuse("is empty");
  const Cell date_cell{cell.table, cell.row,
                       cell.role == Role::start ? Role::start_date : Role::finish_date};
  const auto read = [](const Cell& from) {
    try {
      return read_time(from.table->cell(*from.row, from.role));
    } catch (const InputError& error) {
      from.refuse(error.what());
    }
  };
  std::optional<WrittenTime> time = read(cell);
  if (!cell.table->has(date_cell.role) || (time && time->date)) return time;
  const std::optional<WrittenTime> date = read(date_cell);
  if (!time && !date) return time;
  if (!date || !date->date)
    date_cell.refuse(quote(cell.table->cell(*cell.row, date_cell.role)) +
                     " is not a date such as 2001-02-19");
  if (!time) cell.refuse(quote(text) + " is not a clock time such as 9:05, which the date needs");
  time->date = date->date;
  return time;
}

Kind kind_of(const std::optional<WrittenTime>& time) {
  if (!time) return Kind::number;
  return time->date ? Kind::date : Kind::clock;
}

// What all the cells together show.
class Survey {
 public:
  explicit Survey(const SheetOptions& options) : options_(&options) {}

  // The kind of the table's times; nothing if it has no row.
  std::optional<Kind> look_at(const Table& table) {
    std::optional<std::pair<Kind, Cell>> first;
    for (const TableRow& row : table.rows) {
      for (const Role role : {Role::start, Role::finish}) {
        const Cell cell{&table, &row, role};
        const std::optional<WrittenTime> time = written_in(cell);
        if (!time && table.cell(row, role).find_first_of("0123456789") == std::string_view::npos) {
          cell.refuse(quote(table.cell(row, role)) +
                      " is not a time such as 7.5, 9:05 or 2001-02-19 05:25");
        }
        if (!first) first = {kind_of(time), cell};
        const bool ends_by_the_clock =
            role == Role::finish && first->first == Kind::date && kind_of(time) == Kind::clock;
        if (kind_of(time) != first->first && !ends_by_the_clock) {
          cell.refuse(quote(table.cell(row, role)) + " is not the same kind of time as " +
                      first->second.cited() +
                      "; use numbers, clock times or dates with times throughout");
        }
        if (time) note(cell, *time);
      }
    }
    return first ? std::optional(first->first) : std::nullopt;
  }

  [[nodiscard]] TimeStyle settle() {
    if (with_offset_ && without_offset_ && !options_->offset) {
      without_offset_->refuse(
          "has no offset from UTC, and " + with_offset_->cited() +
          " has one; give that of the others with --offset, as in --offset +01:00");
    }
    std::optional<DateOrder> order = options_->date_order;
    if (!order && day_first_ && month_first_)
      month_first_->refuse("has the month first, and " + day_first_->cited() +
                           " has the day first");
    if (!order && (day_first_ || month_first_))
      order = day_first_ ? DateOrder::dmy : DateOrder::mdy;
    if (!order && doubtful_)
      doubtful_->refuse(
          "may have the day or the month first; say which with --date-order dmy or --date-order "
          "mdy");
    order_ = order.value_or(DateOrder::dmy);
    if (style_.separator != '-' && style_.order != DateOrder::ymd) style_.order = order_;
    return style_;
  }

  // In minutes, from 1970 or from midnight.
  [[nodiscard]] Rational minutes(const Cell& cell, const WrittenTime& time) const {
    Rational total =
        time.clock.value_or(0) - time.offset.value_or(options_->offset.value_or(0)) + style_.offset;
    try {
      if (time.date) total += day * day_of(*time.date, time.date->order.value_or(order_));
    } catch (const InputError& error) {
      cell.refuse(error.what());
    }
    return total;
  }

 private:
  void note(const Cell& cell, const WrittenTime& time) {
    if (!with_offset_ && !without_offset_)
      style_.offset = time.offset.value_or(options_->offset.value_or(0));
    std::optional<Cell>& seen = time.offset ? with_offset_ : without_offset_;
    if (!seen) seen = cell;
    style_.twelve_hours = style_.twelve_hours || time.twelve_hours;
    if (!time.date || time.date->order) return;
    const auto [first, second, third] = time.date->fields;
    const Cell where{cell.table, cell.row,
                     cell.table->has(Role::start_date) ? Role::start_date : cell.role};
    style_.separator = time.date->separator == '-' ? '/' : time.date->separator;
    style_.order = DateOrder::dmy;
    if (!day_first_ && (first > 12 || (time.date->separator == '.' && second <= 12 && third > 31)))
      day_first_ = where;
    if (!month_first_ && second > 12) month_first_ = where;
    if (!doubtful_ && first != second) doubtful_ = where;
  }

  const SheetOptions* options_;
  TimeStyle style_;
  DateOrder order_ = DateOrder::dmy;
  std::optional<Cell> with_offset_, without_offset_, day_first_, month_first_, doubtful_;
};

Label label_of(const Table& table, const TableRow& row) {
  const auto whole = [&](Role date, Role time) {
    return std::string(
        trimmed(std::string(table.cell(row, date)) + " " + std::string(table.cell(row, time))));
  };
  return {whole(Role::start_date, Role::start), whole(Role::finish_date, Role::finish)};
}

// Counts in `overnight` the rows whose end was moved to the next day.
std::vector<TimedRow> rows_of(const Table& table, Sheet sheet, const Survey& survey,
                              const SheetOptions& options, std::size_t& overnight) {
  const NumberReader numbers(table, options.decimal_mark);
  std::vector<TimedRow> rows;
  rows.reserve(table.rows.size());
  for (const TableRow& row : table.rows) {
    const Cell from{&table, &row, Role::start};
    const Cell to{&table, &row, Role::finish};
    const std::optional<WrittenTime> start = written_in(from);
    std::optional<WrittenTime> finish = written_in(to);
    Interval interval;
    if (start && finish) {
      const bool by_the_clock = !finish->date;
      if (by_the_clock) finish->date = start->date;
      interval = {survey.minutes(from, *start), survey.minutes(to, *finish)};
      if (by_the_clock && (interval.end < interval.begin ||
                           (interval.end == interval.begin && sheet == Sheet::shifts))) {
        interval.end += day;
        ++overnight;
      }
    } else {
      interval = {numbers.read(row, Role::start), numbers.read(row, Role::finish)};
    }
    const Label& label =
        rows.emplace_back(TimedRow{rows.size(), interval, label_of(table, row)}).label;
    if (interval.end <= interval.begin)
      to.refuse(quote(label.to) + " is not after " + quote(label.from));
  }
  return rows;
}

void start_the_day(Timeline& timeline, const SheetOptions& options,
                   std::vector<std::string>& notes) {
  Rational start = options.day_start.value_or(
      timeline.shifts.empty() ? 0 : timeline.shifts.front().interval.begin);
  for (const TimedRow& shift : timeline.shifts)
    start = options.day_start.value_or(std::min(start, shift.interval.begin));
  std::size_t moved = 0;
  for (auto* rows : {&timeline.jobs, &timeline.shifts}) {
    for (TimedRow& row : *rows) {
      if (row.interval.begin >= start) continue;
      row.interval = {row.interval.begin + day, row.interval.end + day};
      ++moved;
    }
  }
  if (moved == 0) return;
  notes.push_back(
      fmt::format("the day starts at {}{}, so {} with an earlier time went to the next day; "
                  "--day-start changes that",
                  clock_text(start, timeline.style),
                  options.day_start ? "" : ", the earliest shift begin", counted(moved, "row")));
}

// Each shift is worked on every day on which a job starts, and on the day before if it lasts into a
// job.
void repeat_daily(Timeline& timeline, const std::string& origin, std::vector<std::string>& notes) {
  std::map<Rational, Rational> first_start_on;
  for (const TimedRow& job : timeline.jobs) {
    Rational& first =
        first_start_on.emplace((job.interval.begin / day).floor() * day, job.interval.begin)
            .first->second;
    first = std::min(first, job.interval.begin);
  }
  if (2 * first_start_on.size() * timeline.shifts.size() > limits::shifts)
    throw InputError(origin, "once repeated daily, is past the limit on shifts");
  std::set<std::pair<Rational, std::size_t>> worked;
  for (const auto& [midnight, first_start] : first_start_on) {
    for (const TimedRow& shift : timeline.shifts) {
      worked.emplace(midnight, shift.row);
      if (midnight - day + shift.interval.end > first_start)
        worked.emplace(midnight - day, shift.row);
    }
  }
  const std::vector<TimedRow> pattern = std::exchange(timeline.shifts, {});
  for (const auto& [midnight, row] : worked) {
    TimedRow& shift = timeline.shifts.emplace_back(pattern[row]);
    shift.interval = {shift.interval.begin + midnight, shift.interval.end + midnight};
    shift.day = date_text(midnight, timeline.style);
  }
  notes.emplace_back(
      "the jobs have dates and the shifts have none, so each shift is worked on every day that has "
      "a job, the night before included");
}

}  // namespace

Timeline timeline_of(const Table& jobs, const Table& shifts, const SheetOptions& options,
                     std::vector<std::string>& notes) {
  Survey survey(options);
  const std::optional<Kind> of_jobs = survey.look_at(jobs);
  const std::optional<Kind> of_shifts = survey.look_at(shifts);
  const bool daily = of_jobs == Kind::date && of_shifts == Kind::clock;
  if (of_jobs && of_shifts && of_jobs != of_shifts && !daily) {
    Cell{&shifts, shifts.rows.data()}.refuse(
        "is not the same kind of time as " + Cell{&jobs, jobs.rows.data()}.cited() +
        "; use numbers, clock times or dates with times in both files");
  }
  Timeline timeline{.style = survey.settle()};
  timeline.style.kind = of_jobs.value_or(of_shifts.value_or(Kind::number));
  std::size_t overnight = 0;
  timeline.jobs = rows_of(jobs, Sheet::jobs, survey, options, overnight);
  timeline.shifts = rows_of(shifts, Sheet::shifts, survey, options, overnight);
  if (overnight > 0)
    notes.push_back("an end that is not after its start was taken to be on the next day, in " +
                    counted(overnight, "row"));
  if (timeline.style.kind == Kind::clock) start_the_day(timeline, options, notes);
  if (daily) repeat_daily(timeline, shifts.origin, notes);
  return timeline;
}

}  // namespace shiftclass::sheets
