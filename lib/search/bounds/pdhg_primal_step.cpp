#include "lib/search/bounds/pdhg_primal_step.hpp"

#include <experimental/simd>

#include "lib/model/sorted.hpp"

namespace shiftclass::search {
namespace {

namespace stdx = std::experimental;
using Pack = stdx::fixed_size_simd<double, PdhgPrimalStep::width>;

constexpr double never = -1e100;  // The gain of a slot that is no option.

Pack load(const double& first) { return {&first, stdx::element_aligned}; }

// The sum and the number of the values that count, in each class.
struct Tally {
  Pack total;
  Pack active = 0;

  void add(const Pack::mask_type& counts, const Pack& values) {
    where(counts, total) += values;
    where(counts, active) += 1;
  }
};

}  // namespace

PdhgPrimalStep::PdhgPrimalStep(const Model& model) : slot_of_(model.options.size()) {
  const std::vector<std::size_t> by_size = indices_by(
      model.classes.size(), [&](std::size_t c) { return -model.classes[c].options.size(); });
  for (std::size_t k = 0; k < by_size.size(); k += width) {
    Block& block = blocks_.emplace_back(
        Block{slots(), slots() + (width * model.classes[by_size[k]].options.size())});
    rows_.resize(block.last);
    gains_.resize(block.last, never);
    for (std::size_t lane = 0; lane < width && k + lane < by_size.size(); ++lane) {
      const JobClass& job_class = model.classes[by_size[k + lane]];
      int longest = 1;
      std::size_t slot = block.first + lane;
      for (int o = job_class.options.first; o < job_class.options.last; ++o, slot += width) {
        const Option& option = model.options[o];
        slot_of_[o] = slot;
        rows_[slot] = option.rows;
        gains_[slot] = option.shift == nowhere ? 0 : job_class.value.to_double();
        longest = std::max(longest, option.rows.size());
      }
      // Pock and Chambolle's diagonal preconditioning, with a class weighted by its size.
      block.counts.at(lane) = job_class.count();
      block.steps.at(lane) = job_class.count() / static_cast<double>(longest);
    }
  }
}

// In the projection all values of a class go down by one level, and stop at 0. Newton's method
// finds it, from the options that were above the level last time.
void PdhgPrimalStep::step(double scale, const std::vector<double>& before,
                          const std::vector<double>& now, std::vector<double>& next,
                          std::vector<double>& changes) const {
  for (const auto& [first, last, counts, steps] : blocks_) {
    const Pack size = load(steps[0]) * scale;
    Tally tally{-load(counts[0])};
    for (std::size_t s = first; s < last; s += width) {
      const Pack price([&](std::size_t lane) {
        return before[rows_[s + lane].last] - before[rows_[s + lane].first];
      });
      const Pack moved = load(now[s]) + (size * (load(gains_[s]) - price));
      tally.add(load(next[s]) > 0, moved);
      moved.copy_to(&next[s], stdx::element_aligned);
    }
    Pack level = tally.total / max(tally.active, Pack(1));
    for (std::size_t round = first; round <= last; round += width) {
      const Tally earlier = std::exchange(tally, {-load(counts[0])});
      for (std::size_t s = first; s < last; s += width)
        tally.add(load(next[s]) > level, load(next[s]));
      if (all_of(tally.total == earlier.total && tally.active == earlier.active)) break;
      level = tally.total / max(tally.active, Pack(1));
    }
    for (std::size_t s = first; s < last; s += width) {
      const Pack value = max(load(next[s]) - level, Pack(0));
      const Pack ahead = value + value - load(now[s]);
      value.copy_to(&next[s], stdx::element_aligned);
      for (std::size_t lane = 0; lane < width; ++lane) {
        changes[rows_[s + lane].first] += ahead[lane];
        changes[rows_[s + lane].last] -= ahead[lane];
      }
    }
  }
}

double PdhgPrimalStep::distance(const std::vector<double>& x, const std::vector<double>& y) const {
  Pack total = 0;
  for (const Block& block : blocks_) {
    Pack squares = 0;
    for (std::size_t s = block.first; s < block.last; s += width) {
      const Pack difference = load(x[s]) - load(y[s]);
      squares += difference * difference;
    }
    const Pack steps = load(block.steps[0]);
    total += squares / max(steps, Pack(1e-100));
  }
  return reduce(total);
}

}  // namespace shiftclass::search
