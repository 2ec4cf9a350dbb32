// The horizontal axis of a chart.
#pragma once

#include <string>
#include <vector>

#include "planner/rota/notation.hpp"

namespace shiftclass {

class TimeScale {
 public:
  struct Tick {
    double x = 0;
    std::string label{};
    std::string date{};  ///< At the first tick of each day.
  };

  /// Wide enough for a typical job to be seen, within what a browser draws well.
  TimeScale(const Instance& instance, const TimeStyle& style, double left);

  [[nodiscard]] double x(const Rational& time) const {
    return left_ + (width_ * ((time - first_) / length_).to_double());
  }
  [[nodiscard]] double left() const { return left_; }
  [[nodiscard]] double right() const { return left_ + width_; }
  [[nodiscard]] const std::vector<Tick>& ticks() const { return ticks_; }

 private:
  Rational first_;
  Rational length_ = 1;
  double left_;
  double width_ = 1100;
  std::vector<Tick> ticks_;
};

}  // namespace shiftclass
