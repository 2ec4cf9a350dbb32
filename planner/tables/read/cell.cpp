#include "planner/tables/read/cell.hpp"

#include <utility>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/read/ledger.hpp"
#include "planner/tables/reading/questions.hpp"

namespace shiftclass::tables {
namespace {

Sense sense_of_signs(std::string_view text) {
  if (text.size() > 3 || (!text.empty() && text[0] >= '0' && text[0] <= 'z' && text != "?"))
    return Sense::text;
  const std::string signs = folded(text);
  return signs.empty() || signs == "-" || signs == "--" ? Sense::blank
         : signs == "*"                                 ? Sense::all
         : signs == "?"                                 ? Sense::open
                                                        : Sense::text;
}

const Word* word_in(const Words* words, std::string_view text) {
  if (words == nullptr || words->empty() || text.empty()) return nullptr;
  const auto found = words->find(folded(text));
  return found == words->end() ? nullptr : &found->second;
}

}  // namespace

std::string Column::option(std::string_view new_role) const {
  return fmt::format("--column '{}={}'", selector, new_role);
}

std::string Column::ignore_option() const { return fmt::format("--ignore '{}'", selector); }

Rows TableBase::kind() const {
  if (sheet == Sheet::jobs) return Rows::jobs;
  return of_absences ? Rows::absences
         : of_skills ? Rows::skills
         : of_people ? Rows::people
                     : Rows::shifts;
}

std::optional<bool> yes_or_no_by_sign(std::string_view text) {
  if (text.empty() || text.size() > 6 || (text[0] >= '2' && text[0] <= 'z')) return std::nullopt;
  const std::string sign = folded(text);
  for (const std::string_view yes : {"1", "1.0", "\u2713", "\u2714", "\u2705", "\u2611"}) {
    if (sign == yes) return true;
  }
  for (const std::string_view no : {"0", "0.0", "\u2717", "\u2718", "\u274C", "\u2610"}) {
    if (sign == no) return false;
  }
  return std::nullopt;
}

std::optional<bool> Cell::yes_or_no() const {
  if (sense == Sense::text) return yes_or_no_by_sign(text);
  if (sense == Sense::yes) return true;
  return is_blank() || is_off() || sense == Sense::no ? std::optional(false) : std::nullopt;
}

bool Cell::is_ticked() const {
  const std::optional<bool> answer = use().yes_or_no();
  if (!answer) ask_meaning("is neither yes nor no", "yes or no");
  return *answer;
}

Cell Cell::use() const {
  if (table != nullptr && table->ledger) table->ledger->enter(row, column);
  return *this;
}

std::string Cell::cited() const {
  if (!exists()) return "an empty cell";
  return fmt::format("{} in row {} of {}", quote(text), row, table->origin);
}

std::string Cell::place() const {
  if (!exists()) return "the tables";
  return fmt::format("{}: row {}, column {} ({})", table->origin, row, column + 1,
                     quote(owner->heading));
}

void Cell::refuse(const std::string& cause) const {
  ask(fmt::format("{} {} {}", exists() ? table->origin : "", column, cause), cause);
}

void Cell::refuse_or_ignore(const std::string& cause) const {
  refuse(exists() ? cause + "; " + owner->ignore_option() + " plans without this column" : cause);
}

void Cell::ask(std::string topic, const std::string& cause) const {
  throw Question(place(), cause, std::move(topic));
}

void Cell::ask_meaning(const std::string& cause, std::string_view meanings) const {
  require_calculated();
  ask("word " + folded(text),
      fmt::format(
          "{} {}; --word {} says what it means, which may be {}; {} plans without this column",
          quote(text), cause,
          quote(std::string(code.empty() ? text.substr(0, 30) : code) + "=MEANING"), meanings,
          owner->ignore_option()));
}

void Cell::require_calculated() const {
  if (text == uncalculated)
    refuse("is a formula that was saved without its value; open the workbook and save it again");
}

bool may_be_a_code_in(Role role, std::string_view text) {
  const bool is_a_number = !text.empty() && text.size() <= 2 && looks_numeric(text);
  return holds_times(role) &&
         (is_a_number ? role != Role::start && role != Role::finish && role != Role::of_slot
                      : has_letter(text));
}

Cell interpreted(Cell cell) {
  const Word* word = word_in(cell.owner->words, cell.text);
  if (word == nullptr && !cell.table->codes.empty() &&
      may_be_a_code_in(cell.owner->role, cell.text)) {
    if (const Word* code = word_in(&cell.table->codes, cell.text)) {
      cell.code = std::exchange(cell.text, code->text);
      word = word_in(cell.owner->words, cell.text);
    }
  }
  if (word != nullptr && word->sense == Sense::text) {
    cell.text = word->text;
    cell.typed = false;
  }
  cell.sense =
      word != nullptr && word->sense != Sense::text ? word->sense : sense_of_signs(cell.text);
  return cell;
}

std::string selector_of(const Column& column, std::size_t position, Rows rows,
                        const std::multiset<std::string>& own,
                        const std::multiset<std::string>& others) {
  const std::string& heading = column.heading;
  const std::string key = folded(heading);
  const bool is_plain = !heading.empty() && heading.size() <= 50 && printable(heading) == heading &&
                        heading.find('\'') == std::string::npos &&
                        std::next(own.lower_bound(key)) == own.upper_bound(key);
  if (is_plain && !others.contains(key)) return heading;
  return is_plain ? fmt::format("{}:{}", name_of(rows), heading)
                  : fmt::format("{}:#{}", name_of(rows), position + 1);
}

}  // namespace shiftclass::tables
