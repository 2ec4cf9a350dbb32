#include "planner/tables/times/slots.hpp"

#include <map>

#include "lib/model/text.hpp"
#include "planner/tables/columns/columns.hpp"
#include "planner/tables/columns/contents.hpp"
#include "planner/tables/standing.hpp"
#include "planner/tables/times/ranges.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

Cell unless_blank(const Cell& cell) { return is_blank(cell.text) ? Cell{} : cell; }

// Whether some cell of a grid says yes, so that an N beside it says no.
bool says_yes_somewhere(const Table& table) {
  const auto is_ticked = [&](std::size_t k) {
    return std::ranges::any_of(table.values(k, table.rows.size()),
                               [](auto text) { return yes_or_no(text) == true; });
  };
  return std::ranges::any_of(table.all(Role::of_day), is_ticked) ||
         std::ranges::any_of(table.all(Role::of_person), is_ticked);
}

class SlotReader {
 public:
  SlotReader(const Table& table, const std::function<void(const Slot&)>& visit)
      : table_(&table),
        visit_(&visit),
        times_(table.all(Role::times)),
        of_days_(table.all(Role::of_day)),
        of_people_(table.all(Role::of_person)),
        has_times_(has_times(table)),
        counts_by_day_(counts_by_day(table)),
        has_ticks_(says_yes_somewhere(table)) {
    std::map<std::string, std::size_t> finishes;
    for (const std::size_t k : table.all(Role::finish)) finishes.emplace(table.columns[k].set, k);
    for (const std::size_t k : table.all(Role::start)) {
      const auto finish = finishes.find(table.columns[k].set);
      pairs_.emplace_back(k,
                          finish == finishes.end() ? std::nullopt : std::optional(finish->second));
    }
  }

  void read(std::size_t r) {
    row_ = &table_->rows[r];
    const Standing standing = standing_of(*table_, *row_);
    if (standing == Standing::cancelled) return;
    Slot slot{.row = r,
              .date = own(Role::date),
              .end_date = own(table_->has(Role::last_day) ? Role::last_day : Role::end_date),
              .days = own(Role::days),
              .week = own(Role::week),
              .is_off = standing == Standing::off};
    if (means_off(slot.days.text) || means_off(slot.date.text)) return;
    for (const std::size_t k : of_people_) {
      slot.person = table_->header_cell(k);
      from_cell(slot, table_->cell(*row_, k));
    }
    for (const std::size_t k : of_days_) of_day(slot, table_->cell(*row_, k));
    const bool is_grid = !of_days_.empty() || !of_people_.empty();
    // In a grid, a row with no cell for any day may have a day and times of its own.
    const bool stands_apart = !of_days_.empty() && (slot.date.exists() || slot.days.exists()) &&
                              !slot.end_date.exists() && !pairs_.empty() &&
                              std::ranges::all_of(of_days_, [&](std::size_t k) {
                                return table_->cell(*row_, k).text.empty();
                              });
    if (!is_grid || stands_apart) from_own_times(slot);
  }

 private:
  [[nodiscard]] Cell own(Role role) const { return unless_blank(table_->cell(*row_, role)); }

  [[nodiscard]] Cell day_of_column(std::size_t k) const {
    return table_->header_cell(k).part(table_->columns[k].day);
  }

  void emit_whole_day(Slot slot, bool is_off) const {
    slot.is_off = slot.is_off || is_off;
    if (!slot.is_off || table_->sheet == Sheet::shifts) (*visit_)(slot);
  }

  // False if the cell is blank.
  bool from_cell(Slot slot, const Cell& cell) const {
    if (is_blank(cell.text)) return false;
    const std::vector<WrittenRange> ranges = read_ranges(cell.text);
    const bool is_off = means_off(cell.text) || yes_or_no(cell.text) == false;
    if (lower_case(cell.text) == "n" && !has_ticks_ && pairs_.empty() &&
        cell.of_column().role != Role::times)
      cell.refuse(quote(cell.text) + " may be a night, or no; write its times, or OFF");
    // A cross may tick a day or strike it out.
    const bool is_yes =
        yes_or_no(cell.text) == true && lower_case(cell.text) != "x" && !looks_numeric(cell.text);
    if (ranges.empty() && !is_off && !is_yes && !means_whole_day(cell.text))
      cell.refuse_or_ignore(
          quote(cell.text) +
          " is not a range of times such as 9:00-17:00, nor OFF; write one of those");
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
    if (is_blank(start.text) && (is_blank(finish.text) || means_off(finish.text))) return false;
    if (!table_->columns[start_column].day.empty()) slot.days = day_of_column(start_column);
    const bool is_one_cell = is_blank(finish.text) || finish.text == start.text;
    if (means_off(start.text) ||
        (is_one_cell && (looks_like_range(start.text) || means_whole_day(start.text))))
      return from_cell(slot, start);
    if (pairs_.size() == 1) slot.duration = own(Role::duration);
    if (start.text.empty()) start.refuse("is empty");
    if (finish.text.empty() && !slot.duration.exists())
      (finish.exists()               ? finish
       : table_->has(Role::duration) ? table_->cell(*row_, Role::duration)
                                     : start)
          .refuse("is empty");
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
    if (yes_or_no(all_day.text) == true && slot.date.exists() && !runs_to_midnight) {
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
    if (has_times_ && !slot.is_off && !has_dash && table_->columns[first].day.empty())
      cell.refuse(table_->of_people ? "is empty; write the times, or OFF" : "is empty");
    emit_whole_day(slot, has_times_);
  }

  // The cell has that day's times, or says whether the row's own times hold on it, or for how many.
  void of_day(Slot slot, const Cell& cell) const {
    (has_digit(cell.of_column().day) && !slot.date.exists() ? slot.date : slot.days) =
        day_of_column(cell.column);
    const bool has_own_times = !pairs_.empty() || !times_.empty();
    if (counts_by_day_ && looks_numeric(cell.text)) slot.count = cell;
    if (slot.count.exists() || (yes_or_no(cell.text) == true && (has_own_times || !has_times_))) {
      from_own_times(slot);
    } else {
      from_cell(slot, cell);
    }
  }

  const Table* table_;
  const std::function<void(const Slot&)>* visit_;
  std::vector<std::pair<std::size_t, std::optional<std::size_t>>> pairs_;
  std::vector<std::size_t> times_, of_days_, of_people_;
  bool has_times_, counts_by_day_, has_ticks_;
  const TableRow* row_ = nullptr;
};

}  // namespace

void for_each_slot(const Table& table, const std::function<void(const Slot&)>& visit) {
  SlotReader reader(table, visit);
  for (std::size_t r = 0; r < table.rows.size(); ++r) reader.read(r);
}

std::vector<BreakCells> breaks_in(const Table& table, const TableRow& row) {
  std::vector<BreakCells> breaks;
  std::map<std::string, BreakCells> sets;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    const Cell cell = table.cell(row, k);
    const Column& column = table.columns[k];
    if (column.role < Role::break_start || column.role > Role::break_length ||
        is_blank(cell.text) || lower_case(cell.text) == "no")
      continue;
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
    const std::vector<WrittenRange> ranges = read_ranges(cell.text);
    if (ranges.empty() && cell.text != "0")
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
    } else if (set.start.exists() || set.finish.exists() ||
               set.length.text.find_first_not_of("0:.,") != std::string_view::npos) {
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
    return std::ranges::any_of(table.values(k, table.rows.size()), [](auto text) {
      return looks_numeric(text) && !is_yes_or_no(text);
    });
  });
}

}  // namespace shiftclass::tables
