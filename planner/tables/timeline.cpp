#include "planner/tables/timeline.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/numbers.hpp"
#include "planner/tables/written_time.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

using Kind = TimeStyle::Kind;
constexpr int day = 24 * 60;

struct Cell {
  const Table* table = nullptr;
  const TableRow* row = nullptr;
  Role role = Role::start;

  [[nodiscard]] std::string_view text() const { return table->cell(*row, role); }
  [[noreturn]] void refuse(const std::string& cause) const { table->refuse(*row, role, cause); }
  [[nodiscard]] std::string cited() const {
    return fmt::format("{} in row {} of {}", quote(text()), row->number, table->origin);
  }
};

std::optional<WrittenTime> time_in(const Cell& cell) {
  try {
    return read_time(cell.text());
  } catch (const InputError& error) {
    cell.refuse(error.what());
  }
}

// Databases save a clock time on a day of their own, in 1899 or 1900.
bool has_real_date(const WrittenTime& time) {
  return time.date && std::ranges::none_of(time.date->fields, [](int field) {
           return field == 1899 || field == 1900;
         });
}

// A cell's time, with the date of its row if that has a column to itself.
std::optional<WrittenTime> written_in(const Cell& cell) {
  if (cell.text().empty()) cell.refuse("is empty");
  std::optional<WrittenTime> time = time_in(cell);
  const std::string heading = lower_case(cell.table->heading(cell.role));
  if (time && !time->offset && heading.find("utc") != std::string::npos) time->offset = 0;

  const bool starts = cell.role == Role::start;
  const Cell date_cell{cell.table, cell.row, starts ? Role::start_date : Role::finish_date};
  if (time && !has_real_date(*time) && cell.table->has(Role::start_date)) time->date.reset();
  if (!cell.table->has(date_cell.role) || (time && time->date) ||
      (!starts && date_cell.text().empty()))
    return time;
  if (!time) {
    if (date_cell.text() == cell.table->cell(cell.table->rows.front(), date_cell.role) &&
        !time_in(date_cell))
      return time;
    cell.refuse(quote(cell.text()) + " is not a clock time such as 9:05, which the column " +
                quote(cell.table->heading(date_cell.role)) + " needs");
  }
  const std::optional<WrittenTime> date = time_in(date_cell);
  if (!date || !date->date)
    date_cell.refuse(quote(date_cell.text()) + " is not a date such as 2001-02-19");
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
    if (!order && year_first_)
      year_first_->refuse(
          "may have the year first or last; say which with --date-order ymd, dmy or mdy");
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
    if (!year_first_ && time.date->separator == '-' && third <= 31 && second <= 12)
      year_first_ = where;
    if (!day_first_ && (first > 12 || (time.date->separator == '.' && second <= 12 && third > 31)))
      day_first_ = where;
    if (!month_first_ && second > 12) month_first_ = where;
    if (!doubtful_ && first != second) doubtful_ = where;
  }

  const SheetOptions* options_;
  TimeStyle style_;
  DateOrder order_ = DateOrder::dmy;
  std::optional<Cell> with_offset_, without_offset_, day_first_, month_first_, year_first_,
      doubtful_;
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
      to.refuse(quote(label.to) + " is not after " + quote(label.from) +
                (start ? "" : "; only clock times, such as 22:00, run past midnight"));
  }
  return rows;
}

void start_the_day(Timeline& timeline, const SheetOptions& options,
                   std::vector<std::string>& notes) {
  Rational start = options.day_start.value_or(
      timeline.shifts.empty() ? 0 : timeline.shifts.front().interval.begin);
  for (const TimedRow& shift : timeline.shifts)
    start = options.day_start.value_or(std::min(start, shift.interval.begin));
  const auto move_early = [&](std::vector<TimedRow>& rows) {
    std::size_t moved = 0;
    for (TimedRow& row : rows) {
      if (row.interval.begin >= start) continue;
      row.interval = {row.interval.begin + day, row.interval.end + day};
      ++moved;
    }
    return moved;
  };
  const std::size_t jobs = move_early(timeline.jobs);
  const std::size_t shifts = move_early(timeline.shifts);
  const std::string rule =
      fmt::format("the day starts at {}{}, so ", clock_text(start, timeline.style),
                  options.day_start ? "" : ", the earliest shift begin");
  if (jobs + shifts > 0) {
    notes.push_back(fmt::format(
        "{}{} and {} with an earlier time went to the next day; --day-start changes that", rule,
        counted(jobs, "job"), counted(shifts, "shift")));
  }
  if (std::ranges::any_of(timeline.shifts, [&](const TimedRow& shift) {
        return shift.interval.end > start + day;
      })) {
    notes.push_back(rule +
                    "a shift that runs past that time is in the next morning, and takes no job of "
                    "this one; --day-start changes that");
  }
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

}  // namespace shiftclass::tables
