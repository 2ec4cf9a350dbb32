#include "planner/tables/columns/contents.hpp"

#include "planner/tables/times/ranges.hpp"
#include "planner/tables/times/written_time.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

bool looks_numeric(std::string_view text) {
  return has_digit(text) &&
         text.substr(1).find_first_not_of("0123456789., '") == std::string_view::npos &&
         std::string_view("0123456789.,+-'").find(text[0]) != std::string_view::npos;
}

bool looks_like_clock(std::string_view text) try {
  return text.size() < 50 && read_time(text).value_or(WrittenTime{}).clock.has_value();
} catch (const InputError&) {
  return false;
}

bool looks_like_days(std::string_view text) {
  return !looks_numeric(text)
             ? text.size() > 1 && read_days(text)
             : text.size() > 7 && text.find('.') != text.rfind('.') && read_days(text);
}

bool looks_like_range(std::string_view text) { return !read_ranges(text).empty(); }

bool is_yes_or_no(std::string_view text) { return yes_or_no(text).has_value(); }

}  // namespace shiftclass::tables
