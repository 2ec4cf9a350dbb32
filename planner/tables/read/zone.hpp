// From the clock on the wall to one axis of minutes. The only door to cctz.
#pragma once

#include <memory>

#include "planner/tables/read/cell.hpp"

namespace cctz {
class time_zone;  // NOLINT(readability-identifier-naming): the library's name.
}

namespace shiftclass::tables {

/// Times are minutes from 1970.
class Zone {
 public:
  /// Throws InputError unless the system's database has the zone.
  explicit Zone(const std::string& name);

  /// The minutes by which the clocks are ahead of UTC when they show `local`. For a time that does
  /// not exist, or exists twice, `later` chooses; without it, the cell is refused.
  [[nodiscard]] int offset_at_local(const Rational& local, std::optional<bool> later,
                                    const Cell& cell) const;
  [[nodiscard]] int offset_at(const Rational& utc) const;
  /// The times in UTC at which the offset changes, between these two.
  [[nodiscard]] std::vector<Rational> changes(const Rational& from, const Rational& to) const;

 private:
  std::string name_;
  std::shared_ptr<cctz::time_zone> zone_;
};

}  // namespace shiftclass::tables
