#include "verify/generators/order_types.hpp"

#include "lib/model/sorted.hpp"

namespace shiftclass::verify {
namespace {

// Sweeps a grid with room for all the jobs' endpoints between any two of the shifts'. Between those
// it uses the steps from the left with none empty, so that each order comes once.
class Sweep {
 public:
  Sweep(const ShiftSet& shifts, int count, bool outside,
        const std::function<bool(const std::vector<Job>&)>& visit)
      : steps_((2 * count) + 1), visit_(&visit) {
    std::vector<Rational> anchors = endpoints_of(shifts);
    if (outside) {
      anchors.insert(anchors.begin(), anchors.front() - 1);
      anchors.push_back(anchors.back() + 1);
      first_ = 1;
    }
    for (std::size_t k = 0; k + 1 < anchors.size(); ++k) {
      for (int step = 0; step < steps_; ++step)
        times_.push_back(anchors[k] + ((anchors[k + 1] - anchors[k]) * Rational(step, steps_)));
    }
    if (!outside) times_.push_back(anchors.back());
  }

  bool run(int count) { return from(first_, count); }

 private:
  struct Open {
    int start;
    int count;
  };

  bool from(int at, int unstarted) {
    if (unstarted == 0 && running_ == 0) return (*visit_)(finished_);
    return at >= std::ssize(times_) || finish_some(at, unstarted, 0, false);
  }

  bool finish_some(int at, int unstarted, std::size_t group, bool any) {
    if (group == open_.size()) return start_some(at, unstarted, any);
    bool going = finish_some(at, unstarted, group + 1, any);
    const int count = open_[group].count;
    int done = 0;
    for (; going && done < count; ++done) {
      --open_[group].count;
      --running_;
      finished_.push_back({"", times_[open_[group].start], times_[at]});
      going = finish_some(at, unstarted, group + 1, true);
    }
    finished_.resize(finished_.size() - done);
    open_[group].count = count;
    running_ += done;
    return going;
  }

  bool start_some(int at, int unstarted, bool any_finished) {
    const bool is_anchor = at % steps_ == 0;
    bool going = from(any_finished || is_anchor ? at + 1 : at + steps_ - (at % steps_), unstarted);
    for (int count = 1; going && count <= unstarted; ++count) {
      open_.push_back({at, count});
      running_ += count;
      going = from(at + 1, unstarted - count);
      running_ -= count;
      open_.pop_back();
    }
    return going;
  }

  int steps_;
  const std::function<bool(const std::vector<Job>&)>* visit_;
  int first_ = 0;
  std::vector<Rational> times_;
  std::vector<Open> open_;
  int running_ = 0;
  std::vector<Job> finished_;
};

}  // namespace

bool for_each_order_type(const ShiftSet& shifts, int count, bool outside,
                         const std::function<bool(const std::vector<Job>&)>& visit) {
  return Sweep(shifts, count, outside, visit).run(count);
}

}  // namespace shiftclass::verify
