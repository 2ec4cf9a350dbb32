#include "lib/polynomial/seam.hpp"

#include <stdexcept>

namespace shiftclass {

Seam::Seam(const RankedInstance& ranked, const Stretch& stretch, Colouring colouring, int gap)
    : ranked_(&ranked), stretch_(&stretch), colouring_(std::move(colouring)), gap_(gap) {
  colouring_.seam = gap;
  for (std::size_t i = 0; i < stretch.bundles.size(); ++i) {
    if (stretch.bundles[i].span.crosses(gap)) crossing_.push_back(i);
  }
  for (const auto& [z, left_red, right_red] : colouring_.shifts) {
    if (left_red && right_red && ranked.axis.shifts[z].crosses(gap))
      both_red_ += ranked.machines[z];
  }
}

std::int64_t Seam::least_overlap(const RedFlows& flows) const {
  std::int64_t overlap = 0;
  for (const std::size_t i : crossing_)
    overlap += forced_overlap(flows.left[i], flows.right[i], stretch_->bundles[i]);
  return overlap;
}

std::int64_t Seam::most_overlap(const RedFlows& flows) const {
  std::int64_t overlap = 0;
  for (const std::size_t i : crossing_) overlap += std::min(flows.left[i], flows.right[i]);
  return overlap;
}

// Each crossing bundle gets a node in its middle, where up to n_BR machines may turn red, from the
// hub IN, and up to n_RB may turn blue, into the hub OUT.
Seam::Joined Seam::hub_flow(const Colouring& colouring) const {
  Network network = red_network(*ranked_, *stretch_, colouring);
  const auto add_node = [&] {
    network.supply.push_back(0);
    return static_cast<int>(network.supply.size()) - 1;
  };
  const int in = add_node();
  const int out = add_node();
  for (const auto& [z, left_red, right_red] : colouring.shifts) {
    if (left_red == right_red || !ranked_->axis.shifts[z].crosses(gap_)) continue;
    network.supply[right_red ? in : out] +=
        right_red ? ranked_->machines[z] : -ranked_->machines[z];
  }
  const std::size_t bundles = network.arcs.size();
  for (const std::size_t i : crossing_) {
    const int middle = add_node();
    const int head = std::exchange(network.arcs[i].to, middle);
    const std::int64_t count = network.arcs[i].capacity;
    network.arcs.insert(network.arcs.end(),
                        {{middle, head, count}, {in, middle, count}, {middle, out, count}});
  }
  network.arcs.push_back({in, out, network.supply[in]});

  const Feasibility found = feasible_flow(network);
  if (!found.flow) {
    return prices_from_barrier(*ranked_, *stretch_, colouring, found.barrier,
                               {found.barrier[in], found.barrier[out]});
  }
  Flow left = *found.flow;
  left.resize(bundles);
  Flow right = left;
  for (std::size_t k = 0; k < crossing_.size(); ++k)
    right[crossing_[k]] = (*found.flow)[bundles + (3 * k)];
  return RedFlows{std::move(left), std::move(right)};
}

Seam::Joined Seam::first_flow() const { return hub_flow(colouring_); }

Seam::Joined Seam::second_flow() const {
  Colouring swapped = colouring_;
  for (ShiftColours& shift : swapped.shifts) shift.right_red = !shift.right_red;
  Joined joined = hub_flow(swapped);
  if (auto* flows = std::get_if<RedFlows>(&joined)) {
    for (std::size_t i = 0; i < stretch_->bundles.size(); ++i) {
      const Bundle& bundle = stretch_->bundles[i];
      if (bundle.span.from > gap_) flows->left[i] = bundle.count - flows->left[i];
      if (bundle.span.to > gap_) flows->right[i] = bundle.count - flows->right[i];
    }
  }
  return joined;
}

std::vector<Stage> Seam::stages(const RedFlows& flows) const {
  std::int64_t wanted = both_red_ - least_overlap(flows);  // Beyond the overlap that is forced.
  if (wanted < 0 || most_overlap(flows) < both_red_)
    throw std::logic_error("the flows do not join at the seam");
  std::vector<Stage> sides = {{stretch_->window.from + 1},
                              {.first_node = gap_ + 1, .idle_changes = {{0, 0}}}};
  for (const auto& [z, left_red, right_red] : colouring_.shifts) {
    if (left_red) sides[0].shifts.push_back({z, red});
    if (right_red) sides[1].shifts.push_back({z, red});
  }
  for (std::size_t i = 0; i < stretch_->bundles.size(); ++i) {
    const Bundle& bundle = stretch_->bundles[i];
    const std::int64_t left = bundle.span.from <= gap_ ? flows.left[i] : 0;
    const std::int64_t right = bundle.span.to > gap_ ? flows.right[i] : 0;
    const std::int64_t forced = forced_overlap(left, right, bundle);
    const std::int64_t both = std::min({left, right, forced + wanted});
    wanted -= both - forced;
    if (bundle.first_job) {
      const auto job = [&](std::int64_t k) {
        return Coloured{stretch_->jobs[*bundle.first_job + k], red};
      };
      for (std::int64_t k = 0; k < left; ++k) sides[0].jobs.push_back(job(k));
      for (std::int64_t k = 0; k < right; ++k) sides[1].jobs.push_back(job(left - both + k));
    } else if (bundle.span.crosses(gap_)) {
      sides[1].idle_changes = {left - both, right - both};
    }
  }
  return sides;
}

Seam::Joined join_at_seam(const Seam& seam) {
  Seam::Joined first = seam.first_flow();
  auto* most = std::get_if<RedFlows>(&first);
  if (most == nullptr || seam.least_overlap(*most) <= seam.both_red()) return first;
  Seam::Joined second = seam.second_flow();
  const auto* least = std::get_if<RedFlows>(&second);
  if (least == nullptr || seam.most_overlap(*least) >= seam.both_red()) return second;
  return seam.walk(std::move(*most), *least, std::bind_front(&Seam::step_size, &seam));
}

}  // namespace shiftclass
