// The volume algorithm (Barahona and Anbil, Mathematical Programming 87, 2000). It is a subgradient
// method that steps from the best multipliers so far, against a running mean of the subgradients.
// The step for a row is in proportion to the time that the row stands for.
#include "planner/duties/bounds/volume.hpp"

#include <cmath>

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

// The vectors have the seats first, and then the shared caps.
class Volume {
 public:
  Volume(const Relaxation& relaxation, const Budget& budget)
      : relaxation_(&relaxation),
        model_(&relaxation.model()),
        network_(&relaxation.network()),
        budget_(&budget) {
    for (const Seat& seat : model_->seats) {
      const ModelJob& job = model_->jobs[seat.job];
      const bool is_single = !job.is_required && job.seats.size() == 1 && model_->is_hereditary;
      rows_.push_back({static_cast<double>(seat.length()), model_->is_hereditary ? 0 : forbidden,
                       is_single ? std::max(0.0, static_cast<double>(job.value)) : -forbidden});
    }
    for (const SharedCap& cap : network_->caps) {
      const Limit& limit = network_->worker_of(*model_, cap.team).limits[cap.limit];
      const double time = cap.counts_jobs
                              ? static_cast<double>(limit.jobs) * Meter(*model_).typical_length()
                              : static_cast<double>(limit.work);
      rows_.push_back({time, 0, -forbidden});
    }
  }

  std::vector<Column> run(const Incumbent& incumbent, std::optional<DualBound>& best,
                          const std::function<bool(std::int64_t)>& goes_on) {
    std::vector<double> centre(rows_.size());
    // At 0 no path gains anything, so that the slope there says nothing.
    double worth = 0;
    double time = 0;
    for (const ModelJob& job : model_->jobs) worth += static_cast<double>(std::abs(job.value));
    for (const Seat& seat : model_->seats) time += static_cast<double>(seat.length());
    worth = std::max(worth, std::abs(static_cast<double>(incumbent.objective().value_or(0))));
    for (std::size_t s = 0; s < model_->seats.size(); ++s)
      centre[s] =
          std::min(rows_[s].most, tuning::first_share_of_worth * worth / time * rows_[s].time);
    std::vector<double> trial = centre;
    std::vector<double> mean;
    const std::size_t seats = model_->seats.size();
    const auto rounds = static_cast<int>(seats >= tuning::seats_for_a_slow_root
                                             ? tuning::rounds_for_a_slow_root
                                             : seats / tuning::seats_for_a_volume_round);
    double boldness = tuning::first_boldness;
    for (int round = 0, failures = 0; round < rounds && boldness > tuning::least_boldness;
         ++round) {
      std::vector<double> slope(rows_.size());
      std::optional<DualBound> found = evaluate(trial, slope);
      if (!found) break;
      if (mean.empty()) mean = slope;
      const double agreement = product(slope, mean, centre);
      for (std::size_t r = 0; r < mean.size(); ++r)
        mean[r] += tuning::share_of_new_slope * (slope[r] - mean[r]);
      if (!best || found->value < best->value) {
        best = std::move(found);
        centre = trial;
        failures = 0;
        if (agreement >= 0) boldness = std::min(2.0, boldness * tuning::boldness_gain);
      } else if (++failures % tuning::failures_for_caution == 0) {
        boldness *= tuning::boldness_loss;
      }
      boldness *= std::pow(tuning::boldness_decay, 1.0 / rounds);
      const double norm = product(mean, mean, centre);
      if (!goes_on(std::exchange(work_, 0)) || norm == 0) break;
      const double gap =
          std::max(1.0, best->value - static_cast<double>(incumbent.objective().value_or(0)));
      for (std::size_t r = 0; r < trial.size(); ++r)
        trial[r] = std::clamp(centre[r] - (boldness * gap / norm * rows_[r].time * mean[r]),
                              rows_[r].least, rows_[r].most);
    }
    std::vector<Column> columns;
    for (std::vector<Recent>& own : recent_) {
      for (Recent& recent : own) columns.push_back(std::move(recent.column));
    }
    return columns;
  }

 private:
  struct Recent {
    Column column{};
    double share = 0;  // In the running mean.
  };

  struct Row {
    double time = 0;
    double least = 0;  // Of its multiplier.
    double most = 0;
  };

  // Over the rows whose multipliers are free to move against the second.
  [[nodiscard]] double product(const std::vector<double>& one, const std::vector<double>& other,
                               const std::vector<double>& at) const {
    double total = 0;
    for (std::size_t r = 0; r < rows_.size(); ++r) {
      if (other[r] > 0 ? at[r] > rows_[r].least : at[r] < rows_[r].most)
        total += rows_[r].time * one[r] * other[r];
    }
    return total;
  }

  [[nodiscard]] std::pair<double, std::vector<int>> best_known(int g,
                                                               const Multipliers& all) const {
    std::pair<double, std::vector<int>> best;
    for (const auto& [column, share] : recent_[g]) {
      auto gain = -static_cast<double>(column.cost);
      for (const int s : column.seats) {
        gain += all.of_seat[s];
        for (const int c : network_->caps_of(g))
          gain -= all.of_cap[c] * relaxation_->use_of(network_->caps[c], s);
      }
      if (gain > best.first) best = {gain, column.seats};
    }
    return best;
  }

  void remember(int g, const std::vector<int>& path) {
    std::vector<Recent>& own = recent_[g];
    for (Recent& recent : own) recent.share *= 1 - tuning::share_of_new_slope;
    const auto same = std::ranges::find_if(
        own, [&](const Recent& recent) { return recent.column.seats == path; });
    if (same != own.end()) {
      same->share += tuning::share_of_new_slope;
    } else if (!path.empty()) {
      own.push_back({relaxation_->column_of(g, path), tuning::share_of_new_slope});
    }
    std::erase_if(
        own, [](const Recent& recent) { return recent.share < tuning::least_share_of_a_column; });
  }

  std::optional<DualBound> evaluate(const std::vector<double>& point, std::vector<double>& slope) {
    const auto first_cap = point.begin() + std::ssize(model_->seats);
    Multipliers all{1, {point.begin(), first_cap}, {first_cap, point.end()}};
    std::vector<std::vector<int>> paths;
    for (int g = 0; g < std::ssize(network_->segments); ++g) {
      if (budget_->spent()) return std::nullopt;
      // The best of the recent paths is hard to beat, which lets the labelling drop most labels.
      const PathGains gains = relaxation_->gains_in(g, all);
      auto [known_gain, known] = best_known(g, all);
      Priced priced = price(*model_, network_->segments[g], gains,
                            {known_gain + tuning::reduced_gain_tolerance, tuning::volume_width, 1,
                             tuning::reduced_gain_tolerance},
                            *budget_);
      all.of_segment.push_back(priced.bound);
      paths.push_back(std::move(priced.paths.empty() ? known : priced.paths[0]));
      remember(g, paths.back());
      work_ += priced.work;
    }
    for (const ModelJob& job : model_->jobs) {
      if (!job.is_required && relaxation_->gain_of_job(job, all) < 0) continue;
      for (const int s : job.seats) slope[s] -= 1;
    }

    for (int t = 0; t < std::ssize(network_->teams); ++t) {
      if (relaxation_->gain_of_hiring(t, all) > 0) add_team(network_->teams[t], paths, slope);
    }
    return DualBound{relaxation_->bound(all), std::move(all)};
  }

  void add_team(const Team& team, const std::vector<std::vector<int>>& paths,
                std::vector<double>& slope) {
    const auto machines = static_cast<double>(team.machines);
    const std::size_t first_cap = model_->seats.size();
    for (const int c : team.caps) slope[first_cap + c] += relaxation_->size_of(network_->caps[c]);
    for (const int g : team.segments) {
      for (const int s : paths[g]) {
        slope[s] += machines;
        for (const int c : team.caps)
          slope[first_cap + c] -= relaxation_->use_of(network_->caps[c], s);
      }
    }
  }

  const Relaxation* relaxation_;
  const Model* model_;
  const Network* network_;
  const Budget* budget_;
  std::vector<Row> rows_;
  std::vector<std::vector<Recent>> recent_{network_->segments.size()};
  std::int64_t work_ = 0;
};

}  // namespace

std::vector<Column> run_volume(const Relaxation& relaxation, const Incumbent& incumbent,
                               std::optional<DualBound>& best, const Budget& budget,
                               const std::function<bool(std::int64_t)>& goes_on) {
  return Volume(relaxation, budget).run(incumbent, best, goes_on);
}

}  // namespace shiftclass::duties
