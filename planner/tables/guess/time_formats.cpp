#include "planner/tables/guess/time_formats.hpp"

#include <map>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/formats/numbers.hpp"
#include "planner/tables/guess/bare_times.hpp"
#include "planner/tables/guess/date_order.hpp"
#include "planner/tables/guess/lists.hpp"
#include "planner/tables/read/bare_time.hpp"
#include "planner/tables/read/cell_numbers.hpp"
#include "planner/tables/read/time_reader.hpp"

namespace shiftclass::tables {
namespace {

// The one that all the numbers show that show any.
std::optional<char> decimal_mark_of(const Table& table) {
  std::optional<char> mark;
  for (const Role role : {Role::start, Role::finish, Role::duration, Role::value, Role::priority,
                          Role::count, Role::cost}) {
    const std::optional<std::size_t> k = table.find(role);
    for (std::size_t r = 0; k && r < table.rows.size(); ++r) {
      const Cell cell = table.cell(table.row(r), k);
      const bool may_be_a_time = holds_times(role) && table.delimiter == ';' &&
                                 cell.text.find('.') != std::string_view::npos;
      if (cell.typed || may_be_a_time || cell.text.find_first_of(".,") == std::string_view::npos)
        continue;
      const std::optional<char> shown = decimal_mark_in(cell.text);
      if (shown && mark && mark != shown) return std::nullopt;
      if (shown) mark = shown;
    }
  }
  return mark;
}

// Of the durations in one column that are only a number, and that give their rows an end.
struct BareLengths {
  Rational shortest{};
  Rational longest{};
  bool are_whole = true;
  std::optional<Cell> with_minutes{};  // Such as 1.30.
};

struct TimeSigns {
  TableReading* reading = nullptr;
  BareNumbers bare{};
  std::map<const Column*, BareLengths> lengths{};
  bool has_numbers = false;
  bool has_fractions = false;
  bool has_clock = false;
  bool has_days = false;
  bool ends_on_a_day = false;      // Some end is only a day.
  bool has_one_whole_day = false;  // Some row begins and ends on the same day, with no times.
};

class TimeFormats {
 public:
  TimeFormats(const Tables& tables, Reading& reading, Questions& questions,
              std::vector<std::string>& notes)
      : tables_(tables.all()),
        reading_(&reading),
        questions_(&questions),
        notes_(&notes),
        signs_(tables_.size()) {
    const std::optional<Length>& gap = reading.settings.gap;
    const std::optional<std::size_t> cost = tables.staff.find(Role::cost);
    const bool pays_by_the_hour =
        reading.settings.problem == Problem::scd && cost &&
        tables.staff.columns[*cost].variant == ColumnFormat::Variant::hourly;
    needs_lengths_ = pays_by_the_hour || (gap && gap->amount > 0);
    needs_clock_ = gap && gap->amount > 0 && gap->has_unit;
  }

  void settle() {
    for (std::size_t t = 0; t < tables_.size(); ++t) {
      TimeSigns& own = signs_[t];
      own.reading = t == 0   ? &reading_->jobs
                    : t == 1 ? &reading_->staff
                             : &reading_->further[t - 2];
      if (!own.reading->decimal_mark)
        guess(own.reading->decimal_mark, decimal_mark_of(*tables_[t]), "decimal");
      Questions later;  // The reader meets the same faults.
      for_all_times(*tables_[t], later, [&](const Slot& slot) { look_at(slot, *tables_[t], own); });
      needs_clock_ = needs_clock_ || own.has_clock || own.has_days ||
                     (!own.reading->bare_times && own.bare.need_the_clock());
    }
    Settings& settings = reading_->settings;
    if (!settings.date_order)
      questions_->attempt(
          [&] { guess(settings.date_order, dates_.order(settings), "date_order"); });

    const bool are_times_given = signs_[1].reading->bare_times.has_value();
    settle_bare_times();
    const bool is_plain = !needs_clock_ && std::ranges::all_of(signs_, [](const TimeSigns& own) {
      return own.reading->bare_times.value_or(BareTime::number) == BareTime::number;
    });
    for (std::size_t t = 0; t < tables_.size() && !is_plain; ++t)
      settle_lengths(*tables_[t], signs_[t], are_times_given);
    settle_last_days();
  }

 private:
  template <class Value>
  void guess(std::optional<Value>& field, const std::optional<Value>& value,
             const char* key) const {
    field = value;
    if (value) reading_->guessed.insert(key);
  }

  void look_at(const Slot& slot, const Table& table, TimeSigns& own) {
    for (const Cell& cell : {slot.date, slot.end_date, slot.days, slot.week}) {
      if (!cell.exists()) continue;
      own.has_days = true;
      dates_.look_at_days(cell);
    }
    if (!slot.start.exists()) return;
    const auto start = look_at(slot.start, own, true, slot.is_range);
    if (slot.finish.exists()) {
      const auto finish = look_at(slot.finish, own, false, slot.is_range);
      if (start.number && finish.number)
        own.bare.add_row(slot.start, *start.number, slot.finish, *finish.number);

      own.ends_on_a_day = own.ends_on_a_day || finish.is_a_day;
      own.has_one_whole_day =
          own.has_one_whole_day ||
          (slot.start.text == slot.finish.text && (finish.is_a_day || serial_day(slot.start.text)));
    } else if (slot.duration.exists()) {
      look_at_length(slot.duration, own);
    }
    if (table.sheet == Sheet::jobs) return;
    for (const auto& [begin, end, length] : breaks_in(table, table.row(slot.row))) {
      look_at(begin, own, true, false);
      end.exists() ? void(look_at(end, own, false, false)) : look_at_length(length, own);
    }
  }

  struct Seen {
    std::optional<Rational> number{};

    bool is_a_day = false;
  };

  Seen look_at(const Cell& cell, TimeSigns& own, bool is_start, bool is_in_range) {
    const std::optional<WrittenTime> time = time_in(cell);
    Seen seen = time ? Seen{{}, !time->clock} : Seen{cell_number(cell)};
    own.has_fractions = own.has_fractions || (seen.number && !seen.number->is_integer());
    if (seen.number) own.bare.add(cell, *seen.number, is_start, is_in_range);
    if (time && time->date) dates_.look_at(cell, *time->date);
    own.has_numbers = own.has_numbers || !time;
    own.has_days = own.has_days || (time && (time->date || time->weekday));
    own.has_clock = own.has_clock || (time && time->clock);

    return seen;
  }

  void look_at_length(const Cell& cell, TimeSigns& own) {
    needs_lengths_ = true;
    needs_clock_ = needs_clock_ || needs_the_clock(cell);
    if (read_length(cell.text, cell.spelling())) return;
    const Rational number = cell_number(cell);
    BareLengths& lengths =
        own.lengths.try_emplace(cell.owner, BareLengths{number, number}).first->second;
    lengths.shortest = std::min(lengths.shortest, number);
    lengths.longest = std::max(lengths.longest, number);
    lengths.are_whole = lengths.are_whole && number.is_integer();
    const Rational hundredths = 100 * (number - number.floor());
    if (!lengths.with_minutes && may_be_dotted(cell, number) &&
        (hundredths == 15 || hundredths == 30 || hundredths == 45))
      lengths.with_minutes = cell;
  }

  void settle_bare_times() {
    const bool has_clock = needs_clock_ || signs_[0].bare.evident() || signs_[1].bare.evident();
    for (std::size_t t = 0; t < signs_.size(); ++t) {
      TimeSigns& own = signs_[t];
      if (!own.has_numbers || own.reading->bare_times) continue;
      // A table of absences writes its times as that of the people does.
      const std::optional<BareTime> hint =
          t < 2 ? signs_[1 - t].bare.evident() : signs_[1].reading->bare_times;
      questions_->attempt([&] {
        const bool needs_a_unit = needs_clock_ || needs_lengths_ ||
                                  (t >= 2 && hint.value_or(BareTime::number) != BareTime::number);
        const BareTime bare =
            needs_a_unit ? own.bare.reading(hint, has_clock || (t >= 2 && hint != BareTime::number))
                         : BareTime::number;
        own.reading->has_short_hours = bare == BareTime::hhmm && own.bare.short_ones_are_hours();
        own.reading->bare_times = bare;
        own.reading->has_whole_times = bare == BareTime::hours && !own.has_fractions;
        if (t < 2) reading_->guessed.insert("times");
      });
    }
  }

  void settle_lengths(const Table& table, const TimeSigns& own, bool are_times_given) const {
    for (const Column& column : table.columns) {
      if (column.role != Role::duration && column.role != Role::break_length) continue;
      ColumnRule& rule = *std::ranges::find(own.reading->columns, column.words,
                                            [](const ColumnRule& known) { return &known.words; });
      if (own.reading->bare_times == BareTime::dotted ||
          has_word(column.full_heading(), "[hours and minutes]"))
        rule.lengths = BareTime::dotted;
      const auto found = own.lengths.find(&column);
      if (found == own.lengths.end()) continue;
      const BareLengths& lengths = found->second;
      if (lengths.with_minutes && !rule.lengths && !are_times_given)
        questions_->add(Question(lengths.with_minutes->place(),
                                 quote(lengths.with_minutes->text) +
                                     " may be hours and minutes, or a decimal number of "
                                     "hours; --times h.mm or --times hours says which",
                                 "unit of " + column.selector));
      if (rule.minutes) continue;
      // Nobody means 30 hours by "30", while "2" may be hours, days or minutes.
      if (own.reading->bare_times == BareTime::days && own.has_numbers && lengths.longest < 1) {
        rule.lengths = BareTime::days;
      } else if (lengths.are_whole && (!own.has_days || own.has_clock || own.has_numbers) &&
                 (lengths.longest > 24 || lengths.shortest >= 15)) {
        rule.minutes = 1;
        rule.least = static_cast<int>(
            std::clamp<Rational>(lengths.shortest, 0, 15).to_integer().value_or(0));
        if (column.role == Role::duration)
          notes_->push_back(fmt::format(
              "{}: a duration without a unit was taken to be in minutes; {} changes that",
              table.origin, column.option("hours")));
      }
    }
  }

  // A guest leaves on the last day, and a room is there on it for a meeting.
  void settle_last_days() const {
    const TimeSigns& jobs = signs_[0];
    const TimeSigns& staff = signs_[1];
    if (jobs.ends_on_a_day && !jobs.reading->last_day_included)
      guess(jobs.reading->last_day_included, std::optional(jobs.has_one_whole_day), "last_day");
    if (staff.ends_on_a_day && !staff.reading->last_day_included)
      guess(staff.reading->last_day_included,
            std::optional(jobs.has_one_whole_day || jobs.has_clock || jobs.has_numbers ||
                          staff.has_one_whole_day),
            "last_day");
  }

  std::vector<const Table*> tables_;
  Reading* reading_;
  Questions* questions_;
  std::vector<std::string>* notes_;
  std::vector<TimeSigns> signs_;  // For each of the tables.
  DateSigns dates_;

  bool needs_lengths_ = false;
  bool needs_clock_ = false;
};

}  // namespace

void guess_time_formats(const TableFiles& files, Reading& reading, Questions& questions,
                        std::vector<std::string>& notes) {
  Questions later;  // The reader raises these again, and makes these notes.
  std::vector<std::string> later_notes;
  if (const std::unique_ptr<Tables> tables = open_tables(files, reading, later, later_notes))
    TimeFormats(*tables, reading, questions, notes).settle();
}

}  // namespace shiftclass::tables
