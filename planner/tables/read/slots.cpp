#include "planner/tables/read/slots.hpp"

#include <map>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/days.hpp"
#include "planner/tables/formats/ranges.hpp"
#include "planner/tables/read/standing.hpp"

namespace shiftclass::tables {
namespace {

Cell unless_blank(const Cell& cell) { return cell.is_blank() ? Cell{} : cell; }

class SlotReader {
 public:
  SlotReader(const Table& table, Questions& questions,
             const std::function<void(const Slot&)>& visit)
      : table_(&table),
        questions_(&questions),
        visit_(&visit),
        times_(table.all(Role::times)),
        of_days_(table.all(Role::of_day)),
        of_people_(table.all(Role::of_person)),
        of_slots_(table.all(Role::of_slot)),
        counts_by_day_(counts_by_day(table)) {
    std::map<std::string, std::size_t> finishes;
    for (const std::size_t k : table.all(Role::finish)) finishes.emplace(table.columns[k].set, k);
    for (const std::size_t k : table.all(Role::start)) {
      const auto finish = finishes.find(table.columns[k].set);
      pairs_.emplace_back(k,
                          finish == finishes.end() ? std::nullopt : std::optional(finish->second));
    }
  }

  void read(std::size_t r) {
    row_ = &table_->row(r);
    // Such a table has no times. Each person is there throughout, which is said once.
    if (table_->has(Role::can_do)) {
      for (const std::size_t k : r == 0 ? table_->all(Role::can_do) : std::vector<std::size_t>())
        (*visit_)({.person = table_->header_cell(k)});
      return;
    }
    if (table_->bare_rows.contains(row_->number)) return;
    const Standing standing = standing_of(*table_, *row_);
    if (standing == Standing::cancelled) return;
    Slot slot{.row = r,
              .date = own(Role::date),
              .end_date = own(table_->has(Role::last_day) ? Role::last_day : Role::end_date),
              .days = own(Role::days),
              .week = table_->has(Role::week) ? own(Role::week) : table_->week_cell(*row_),
              .is_off = standing == Standing::off};
    for (const Cell& day : {slot.days, slot.date}) {
      if (day.is_off()) return void(day.use());
    }
    for (const std::size_t k : of_people_) {
      slot.person = table_->header_cell(k);
      questions_->attempt([&] { from_grid(slot, table_->cell(*row_, k)); });
    }
    for (const std::size_t k : of_days_)
      questions_->attempt([&] { from_grid(on_day_of(slot, k), table_->cell(*row_, k)); });
    for (const std::size_t k : of_slots_) {
      const Cell heading = table_->header_cell(k).part(table_->columns[k].slot);
      if (is_there(table_->cell(*row_, k))) from_cell(on_day_of(slot, k), interpreted(heading));
    }
    const bool is_grid = !of_days_.empty() || !of_people_.empty() || !of_slots_.empty();
    // In a grid, a row with no cell for any day may have a day and times of its own.
    const bool stands_apart = !of_days_.empty() && (slot.date.exists() || slot.days.exists()) &&
                              !slot.end_date.exists() && !pairs_.empty() &&
                              std::ranges::all_of(of_days_, [&](std::size_t k) {
                                return table_->cell(*row_, k).text.empty();
                              });
    if (!is_grid || stands_apart) from_own_times(slot);
  }

  void read_time_off(std::size_t r) {
    row_ = &table_->row(r);
    if (standing_of(*table_, *row_) == Standing::cancelled) return;
    const Slot slot{.row = r, .week = table_->week_cell(*row_), .is_off = true};
    for (const std::size_t k : table_->all(Role::days_off)) {
      const Cell cell = table_->cell(*row_, k);
      Slot whole = slot;
      whole.date = cell;
      if (!read_ranges(cell.text, cell.spelling()).empty())
        from_cell(slot, cell);
      else if (cell.yes_or_no() == false)
        cell.use();
      else
        (*visit_)(whole);
    }
    const std::vector<std::size_t> ends = table_->all(Role::off_to);
    for (const std::size_t k : table_->all(Role::off_from)) {
      const auto end = std::ranges::upper_bound(ends, k);
      Slot stretch = slot;
      stretch.start = unless_blank(table_->cell(*row_, k));
      if (end == ends.end())
        table_->header_cell(k).refuse_or_ignore("has no column 'off-to' after it");
      if (!stretch.start.exists()) continue;
      stretch.finish = table_->cell(*row_, *end);
      if (stretch.finish.is_blank()) stretch.finish.refuse(open_absence);
      (*visit_)(stretch);
    }
  }

 private:
  [[nodiscard]] Cell own(Role role) const { return unless_blank(table_->cell(*row_, role)); }

  [[nodiscard]] bool is_there(const Cell& cell) const {
    return cell.is_ticked() != table_->reading->ticks_mean_away.value_or(false) && !cell.is_off();
  }

  [[nodiscard]] Cell day_of_column(std::size_t k) const {
    return table_->header_cell(k).part(table_->columns[k].day);
  }

  [[nodiscard]] Slot on_day_of(Slot slot, std::size_t k) const {
    const std::string& day = table_->columns[k].day;
    if (!day.empty())
      (has_digit(day) && !slot.date.exists() ? slot.date : slot.days) = day_of_column(k);
    return slot;
  }

  void emit_whole_day(Slot slot, bool is_off) const {
    slot.is_off = slot.is_off || is_off;
    if (!slot.is_off || table_->sheet == Sheet::shifts) (*visit_)(slot);
  }

  // False if the cell is blank.
  bool from_cell(Slot slot, const Cell& cell) const {
    if (cell.is_blank()) return false;
    const std::vector<WrittenRange> ranges = cell.sense == Sense::text
                                                 ? read_ranges(cell.text, cell.spelling())
                                                 : std::vector<WrittenRange>();
    const bool is_off = cell.yes_or_no() == false;
    // Among ranges a 1 may be the number of a shift.
    const bool is_all_day = cell.sense == Sense::all_day || cell.sense == Sense::all ||
                            (cell.yes_or_no() == true && !looks_numeric(cell.text));
    if (ranges.empty() && !is_off && !is_all_day)
      cell.ask_meaning(
          "is not a range of times such as 9:00-17:00, nor a word that the reading has",
          "such a range, off or all-day");
    cell.use();
    if (ranges.empty()) emit_whole_day(slot, is_off);
    slot.is_range = true;
    for (const auto& [days, start, finish] : ranges) {
      if (!days.empty()) (has_digit(days) ? slot.date : slot.days) = cell.part(days);
      slot.start = cell.part(start);
      slot.finish = cell.part(finish);
      if (ranges.size() == 1 && times_.size() == 1) slot.duration = own(Role::duration);
      (*visit_)(slot);
    }
    return true;
  }

  bool from_pair(Slot slot, std::size_t start_column,
                 std::optional<std::size_t> finish_column) const {
    const Cell start = table_->cell(*row_, start_column);
    const Cell finish = table_->cell(*row_, finish_column);
    if (start.is_blank() && (finish.is_blank() || finish.use().is_off())) return false;
    if (!table_->columns[start_column].day.empty()) slot.days = day_of_column(start_column);
    const bool is_one_cell = finish.is_blank() || finish.text == start.text;
    if (start.is_off() ||
        (is_one_cell && (start.sense == Sense::all_day || start.sense == Sense::all ||
                         !read_ranges(start.text, start.spelling()).empty()))) {
      if (is_one_cell || finish.is_off()) finish.use();
      return from_cell(slot, start);
    }
    if (pairs_.size() == 1) slot.duration = own(Role::duration);
    if (start.text.empty()) start.refuse("is empty");
    if (finish.text.empty() && !slot.duration.exists())
      (finish.exists()               ? finish
       : table_->has(Role::duration) ? table_->cell(*row_, Role::duration)
                                     : start)
          .refuse(table_->of_absences ? open_absence : "is empty");
    slot.start = start;
    slot.finish = finish.text.empty() ? Cell{} : finish;
    (*visit_)(slot);
    return true;
  }

  void from_own_times(const Slot& slot) const {
    const Cell all_day = own(Role::all_day);
    // A calendar writes such an event from midnight to midnight, or with no times.
    const bool runs_to_midnight =
        slot.end_date.exists() && slot.end_date.text != slot.date.text && own(Role::start).exists();
    if (all_day.yes_or_no()) all_day.use();
    if (all_day.yes_or_no() == true && slot.date.exists() && !runs_to_midnight) {
      emit_whole_day(slot, false);
      return;
    }
    bool any = false;
    for (const auto& [start, finish] : pairs_) any = from_pair(slot, start, finish) || any;
    for (const std::size_t k : times_) any = from_cell(slot, table_->cell(*row_, k)) || any;
    if (any) return;
    const std::size_t first = !pairs_.empty() ? pairs_[0].first : !times_.empty() ? times_[0] : 0;
    const Cell cell = table_->cell(*row_, first);
    const bool has_dash = table_->sheet == Sheet::shifts && !cell.text.empty();
    if (table_->has_times && !slot.is_off && !has_dash && table_->columns[first].day.empty())
      cell.refuse(table_->of_people ? "is empty; write the times, or OFF" : "is empty");
    emit_whole_day(slot, table_->has_times);
  }

  // The cell has the times of its day or person, or says whether the row's own times hold, or for
  // how many.
  void from_grid(Slot slot, const Cell& cell) const {
    const bool has_own_times = !pairs_.empty() || !times_.empty();
    if (table_->reading->ticks_mean_away == true) {
      if (!cell.yes_or_no())
        cell.ask_meaning("is no tick; times of absence go in a table that --absences gives",
                         "yes or no");
      slot.is_off = slot.is_off || !is_there(cell);
      return has_own_times ? from_own_times(slot) : emit_whole_day(slot, false);
    }
    if (counts_by_day_ && looks_numeric(cell.text)) slot.count = cell;
    if (slot.count.exists() ||
        (cell.yes_or_no() == true && (has_own_times || !table_->has_times))) {
      if (!slot.count.exists()) cell.use();
      from_own_times(slot);
    } else {
      from_cell(slot, cell);
    }
  }

  const Table* table_;
  Questions* questions_;
  const std::function<void(const Slot&)>* visit_;
  std::vector<std::pair<std::size_t, std::optional<std::size_t>>> pairs_;
  std::vector<std::size_t> times_, of_days_, of_people_, of_slots_;
  bool counts_by_day_;
  const TableRow* row_ = nullptr;
};

}  // namespace

void for_each_slot(const Table& table, Questions& questions,
                   const std::function<void(const Slot&)>& visit) {
  SlotReader reader(table, questions, visit);
  for (std::size_t r = 0; r < table.rows.size(); ++r) questions.attempt([&] { reader.read(r); });
}

void for_each_absence(const Table& table, Questions& questions,
                      const std::function<void(const Slot&)>& visit) {
  if (table.of_absences) for_each_slot(table, questions, visit);
  if (!table.has(Role::days_off) && !table.has(Role::off_from)) return;
  SlotReader reader(table, questions, visit);
  for (std::size_t r = 0; r < table.rows.size(); ++r)
    questions.attempt([&] { reader.read_time_off(r); });
}

std::vector<BreakCells> breaks_in(const Table& table, const TableRow& row) {
  std::vector<BreakCells> breaks;
  std::map<std::string, BreakCells> sets;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    const Column& column = table.columns[k];
    if (column.role < Role::break_start || column.role > Role::break_length) continue;
    const Cell cell = table.cell(row, k);
    const bool is_zero = column.role >= Role::break_times &&
                         cell.text.find_first_not_of("0:.,") == std::string_view::npos;
    if (cell.is_blank() || cell.sense == Sense::no || is_zero) {
      cell.use();
      continue;
    }
    if (column.role != Role::break_times) {
      BreakCells& set = sets[column.set];
      Cell& place = column.role == Role::break_start ? set.start
                    : column.role == Role::break_end ? set.finish
                                                     : set.length;
      if (place.exists())
        cell.refuse_or_ignore("has the same role as " + quote(place.of_column().heading));
      place = cell;
      continue;
    }
    const std::vector<WrittenRange> ranges = read_ranges(cell.text, cell.spelling());
    if (ranges.empty())
      cell.refuse_or_ignore(quote(cell.text) +
                            " is not a break at a fixed time, such as 12:00-12:30");
    for (const auto& [days, start, finish] : ranges) {
      if (!days.empty())
        cell.refuse_or_ignore("has a break for some days only; give those days a row of their own");
      breaks.push_back({cell.part(start), cell.part(finish)});
    }
  }
  for (const auto& [name, set] : sets) {
    if (set.start.exists() && (set.finish.exists() || set.length.exists())) {
      breaks.push_back(set);
    } else {
      (set.start.exists()    ? set.start
       : set.finish.exists() ? set.finish
                             : set.length)
          .refuse_or_ignore("is half of a break, which needs a start and an end");
    }
  }
  return breaks;
}

bool counts_by_day(const Table& table) {
  if (table.sheet == Sheet::jobs || table.of_people || table.has(Role::count) ||
      (!table.has(Role::start) && !table.has(Role::times)))
    return false;
  return std::ranges::any_of(table.all(Role::of_day), [&](std::size_t k) {
    return table.any_cell(
        k, [](const Cell& cell) { return looks_numeric(cell.text) && !cell.yes_or_no(); },
        table.rows.size());
  });
}

}  // namespace shiftclass::tables
