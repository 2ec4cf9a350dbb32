#include "planner/tables/read/zone.hpp"

#include <cctz/time_zone.h>
#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

using Instant = cctz::time_point<cctz::seconds>;

std::int64_t seconds_of(const Rational& minutes) {
  return (60 * minutes).floor().to_integer().value_or(0);
}
Instant instant_of(const Rational& minutes) { return Instant(cctz::seconds(seconds_of(minutes))); }

}  // namespace

Zone::Zone(const std::string& name) : name_(name), zone_(std::make_shared<cctz::time_zone>()) {
  // cctz would take a path as well, and "localtime", which differs from one machine to the next.
  const bool is_a_name = !name.starts_with('/') && name.find_first_of(".:") == std::string::npos &&
                         name != "localtime";
  if (!is_a_name || !cctz::load_time_zone(name, zone_.get()))
    throw InputError("--time-zone",
                     quote(name) + " is not a zone such as Europe/Amsterdam or America/New_York");
}

int Zone::offset_at_local(const Rational& local, std::optional<bool> later,
                          const Cell& cell) const {
  using Lookup = cctz::time_zone::civil_lookup;
  const std::int64_t seconds = seconds_of(local);
  const Lookup found = zone_->lookup(cctz::civil_second(1970) + seconds);
  if (found.kind != Lookup::UNIQUE && !later) {
    cell.ask("--clock-change",
             fmt::format("{} {} {} in {}, since the clocks go {}; write its offset, or choose with "
                         "--clock-change earlier or --clock-change later",
                         date_text(local, {}), clock_text(local, {}),
                         found.kind == Lookup::SKIPPED ? "does not exist" : "exists twice", name_,
                         found.kind == Lookup::SKIPPED ? "forward" : "back"));
  }
  const Instant chosen =
      later == true ? std::max(found.pre, found.post) : std::min(found.pre, found.post);
  return static_cast<int>((seconds - chosen.time_since_epoch().count()) / 60);
}

int Zone::offset_at(const Rational& utc) const {
  return zone_->lookup(instant_of(utc)).offset / 60;
}

// The changes of one zone are weeks apart, so that a look each day finds them all.
std::vector<Rational> Zone::changes(const Rational& from, const Rational& to) const {
  std::vector<Rational> found;
  for (Rational day = from.floor(); day < to; day += minutes_a_day) {
    Rational before = day;
    Rational after = day + minutes_a_day;
    if (offset_at(before) == offset_at(after)) continue;
    while (after - before > 1) {
      const Rational middle = ((before + after) / 2).floor();
      (offset_at(middle) == offset_at(before) ? before : after) = middle;
    }
    found.push_back(after);
  }
  return found;
}

}  // namespace shiftclass::tables
