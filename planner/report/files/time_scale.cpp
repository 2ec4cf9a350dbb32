#include "planner/report/files/time_scale.hpp"

#include <algorithm>

namespace shiftclass {
namespace {

// The smallest round step that is at least `least`.
Rational round_step(const Rational& least, TimeStyle::Kind kind) {
  for (const int minutes : {1, 5, 10, 15, 30, 60, 120, 180, 360, 720}) {
    if (kind != TimeStyle::Kind::number && least <= minutes) return minutes;
  }
  Rational step = kind == TimeStyle::Kind::number ? 1 : minutes_a_day;
  while (step > 10 * least) step /= 10;
  while (10 * step < least) step *= 10;
  for (const Rational& factor :
       {Rational(1, 10), Rational(1, 5), Rational(1, 2), Rational(1), Rational(2), Rational(5)}) {
    if (step * factor >= least && (kind == TimeStyle::Kind::number || factor >= 1))
      return step * factor;
  }
  return 10 * step;
}

}  // namespace

TimeScale::TimeScale(const Instance& instance, const TimeStyle& style, double left) : left_(left) {
  ShiftSet all = shift_set_of(instance);
  std::vector<Rational> lengths;
  for (const Job& job : instance.jobs) {
    all.push_back({job.start, job.finish});
    lengths.push_back(job.finish - job.start);
  }
  if (all.empty()) return;
  first_ = std::ranges::min(all, {}, &Interval::begin).begin;
  length_ = std::ranges::max(all, {}, &Interval::end).end - first_;
  if (!lengths.empty()) {
    const auto median = lengths.begin() + (std::ssize(lengths) / 2);
    std::ranges::nth_element(lengths, median);
    width_ = std::clamp(std::min(length_ / *median, Rational(10'000)).to_double() * 20, width_,
                        30'000.0);
  }
  const Rational step = round_step(length_ * 75 / static_cast<int>(width_), style.kind);
  std::string date;
  for (Rational time = (first_ / step).ceil() * step; time <= first_ + length_; time += step) {
    Tick& tick = ticks_.emplace_back(Tick{x(time), style.kind == TimeStyle::Kind::number
                                                       ? number_text(time)
                                                       : clock_text(time, style)});
    if (style.kind >= TimeStyle::Kind::week && date != date_text(time, style))
      tick.date = date = date_text(time, style);
  }
}

}  // namespace shiftclass
