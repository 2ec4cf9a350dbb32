// Which row is the header.
#pragma once

#include <span>

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// So many rows under a header are looked at to judge it.
inline constexpr std::size_t sample_rows = 30;

struct Header {
  /// A title may name a start and an end as well, so that the row with the most of this wins.
  struct Merit {
    bool has_times = false;  ///< A list of people may give none.
    /// It has slots, or uses codes. So it wins over the header of its own legend.
    bool explains_others = false;
    std::size_t roles = 0;

    auto operator<=>(const Merit&) const = default;
  };

  std::size_t index = 0;       ///< Into the rows.
  std::size_t first_data = 0;  ///< After a row of units, if there is one.
  bool has_two_rows = false;
  std::vector<Candidate> columns{};  ///< As the headings suggest them.
  Merit merit{};
};

/// `blank` has the kind of table, its spelling and its codes, and no columns or rows.
std::optional<Header> find_header(std::span<const TableRow> rows, const Draft& blank);
/// That row as a header, whether or not it would do for one.
Header header_at(std::span<const TableRow> rows, std::size_t index, const Draft& blank);

}  // namespace shiftclass::tables
