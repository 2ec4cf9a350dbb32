#include "lib/structure/axis.hpp"

#include <cstdint>

#include <boost/sort/spreadsort/integer_sort.hpp>

namespace shiftclass {
namespace {

enum Kind : std::uint8_t { finish, end, begin, start };

struct Event {
  std::int64_t key;  // The time and the kind, if all times are small whole numbers.
  std::uint32_t index;
  Kind kind;
};

template <class TimeOf>
void sort_events(std::vector<Event>& events, TimeOf time_of) {
  constexpr std::int64_t small = std::int64_t{1} << 59;
  const bool keyed = std::ranges::all_of(events, [&](Event& event) {
    const std::int64_t time = time_of(event).to_integer().value_or(small);
    if (std::abs(time) >= small) return false;
    event.key = (4 * time) + event.kind;
    return true;
  });
  if (keyed) {
    boost::sort::spreadsort::integer_sort(
        events.begin(), events.end(),
        [](const Event& event, unsigned bits) { return event.key >> bits; },
        [](const Event& x, const Event& y) { return x.key < y.key; });
    return;
  }
  std::ranges::sort(events, [&](const Event& x, const Event& y) {
    const std::strong_ordering order = time_of(x) <=> time_of(y);
    return std::is_eq(order) ? x.kind < y.kind : std::is_lt(order);
  });
}

template <class Shifts>
Axis rank(const std::vector<Job>& jobs, const Shifts& shifts) {
  const auto time_of = [&](const Event& event) -> const Rational& {
    if (event.kind == start) return jobs[event.index].start;
    if (event.kind == finish) return jobs[event.index].finish;
    return event.kind == begin ? shifts[event.index].begin : shifts[event.index].end;
  };
  std::vector<Event> events;
  events.reserve(2 * (jobs.size() + shifts.size()));
  for (std::uint32_t j = 0; j < jobs.size(); ++j)
    events.insert(events.end(), {{0, j, start}, {0, j, finish}});
  for (std::uint32_t z = 0; z < shifts.size(); ++z)
    events.insert(events.end(), {{0, z, begin}, {0, z, end}});
  sort_events(events, time_of);

  Axis axis{std::vector<Span>(jobs.size()), std::vector<Span>(shifts.size())};
  const auto of_job = [](const Event& event) {
    return event.kind == start || event.kind == finish;
  };
  const auto share_a_node = [&](const Event& x, const Event& y) {
    if (of_job(x) && of_job(y)) return x.kind == finish || y.kind == start;
    return x.kind == y.kind && time_of(x) == time_of(y);
  };
  for (std::size_t i = 0; i < events.size(); ++i) {
    const Event& event = events[i];
    Span& span = (of_job(event) ? axis.jobs : axis.shifts)[event.index];
    (event.kind == start || event.kind == begin ? span.from : span.to) = axis.nodes();
    if (i + 1 == events.size() || !share_a_node(event, events[i + 1]))
      axis.times.push_back(time_of(event));
  }
  return axis;
}

}  // namespace

Axis rank_times(const Instance& instance) { return rank(instance.jobs, instance.shifts); }

Axis rank_times(const ShiftSet& shifts) { return rank({}, shifts); }

}  // namespace shiftclass
