// The roster as one page that loads nothing. The program writes the data, which data.d.ts
// describes, and the page's script draws one period of it at a time.
#pragma once

#include <string_view>

#include "planner/report/report.hpp"

namespace shiftclass {

std::string roster_page(const Report& report);

/// A day, or where days do not suit the jobs, another stretch that a sheet of paper can show.
struct Period {
  std::string name{};
  Interval own{};    ///< It has the jobs that overlap this.
  Interval shown{};  ///< From the first of those to the last, unless they reach far outside.
};

/// In order. Each job is in one at least.
std::vector<Period> periods_of(const Instance& instance, const TimeStyle& style);

struct PageParts {
  std::string_view markup;
  std::string_view styles;
  std::string_view script;
};
extern const PageParts page_parts;

}  // namespace shiftclass
