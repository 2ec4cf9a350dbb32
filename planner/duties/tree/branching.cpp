// The counts are tried from the coarse to the fine: the machines that are paid for, whether a job
// is done, whether it is with one of a group of teams, and last which seat follows which in a team.
// Once all of those are whole, two columns that share a seat are the same column.
#include "planner/duties/tree/branching.hpp"

#include <cmath>
#include <numeric>

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

// Keeps the count that is furthest from a whole number, for its importance.
class Ballot {
 public:
  void consider(double count, double importance, const std::function<Choice()>& choice) {
    const double distance = std::abs(count - std::round(count));
    if (distance <= tuning::broken_row_tolerance || distance * importance <= score_) return;
    score_ = distance * importance;
    best_ = choice();
    best_->at_most = std::llround(std::floor(count));
    best_->is_first = count - std::floor(count) < tuning::least_fraction_to_round_up;
  }
  [[nodiscard]] const std::optional<Choice>& best() const { return best_; }

 private:
  double score_ = 0;
  std::optional<Choice> best_;
};

std::optional<Choice> on_hiring(const Relaxation& relaxation, const Master& master) {
  std::vector<int> paid;
  double total = 0;
  Ballot each;
  for (int t = 0; t < std::ssize(relaxation.network().teams); ++t) {
    const auto cost =
        static_cast<double>(relaxation.network().worker_of(relaxation.model(), t).cost);
    if (cost == 0) continue;
    paid.push_back(t);
    total += master.hired(t);
    each.consider(master.hired(t), cost, [&] { return Choice{{t}}; });
  }
  Ballot all;
  all.consider(total, 1, [&] { return Choice{paid}; });
  return all.best() ? all.best() : each.best();
}

std::optional<Choice> on_seats(const Relaxation& relaxation, const Master& master,
                               const std::vector<double>& history) {
  const Model& model = relaxation.model();
  std::vector<std::map<int, double>> shares(model.seats.size());  // Of each team.
  for (std::size_t c = 0; c < master.columns().size(); ++c) {
    if (master.value(c) <= tuning::integrality_tolerance) continue;
    for (const int s : master.columns()[c].seats)
      shares[s][relaxation.network().segments[master.columns()[c].segment].team] += master.value(c);
  }
  const auto teams_up_to = [](std::size_t count) {
    std::vector<int> teams(count);
    std::iota(teams.begin(), teams.end(), 0);
    return teams;
  };
  Ballot is_done;
  Ballot by_whom;
  for (int s = 0; s < std::ssize(shares); ++s) {
    const double promise = 1 + (tuning::weight_of_history * history[s]);
    double so_far = 0;
    for (const auto& [team, share] : shares[s]) {
      so_far += share;
      by_whom.consider(so_far, promise * static_cast<double>(model.seats[s].length()),
                       [&, t = team] { return Choice{teams_up_to(t + 1), s}; });
    }
    is_done.consider(
        so_far, promise * (1 + std::abs(static_cast<double>(model.jobs[model.seats[s].job].value))),
        [&] { return Choice{teams_up_to(relaxation.network().teams.size()), s}; });
  }
  return is_done.best() ? is_done.best() : by_whom.best();
}

std::optional<Choice> on_successions(const Relaxation& relaxation, const Master& master) {
  std::map<std::array<int, 3>, double> flows;
  for (std::size_t c = 0; c < master.columns().size(); ++c) {
    const Column& column = master.columns()[c];
    for (std::size_t k = 1;
         master.value(c) > tuning::integrality_tolerance && k < column.seats.size(); ++k)
      flows[{relaxation.network().segments[column.segment].team, column.seats[k - 1],
             column.seats[k]}] += master.value(c);
  }
  Ballot ballot;
  for (const auto& [arc, flow] : flows)
    ballot.consider(flow, 1, [&own = arc] { return Choice{{own[0]}, own[1], own[2]}; });
  return ballot.best();
}

}  // namespace

std::optional<Choice> choose_branch(const Relaxation& relaxation, const Master& master,
                                    const std::vector<double>& history) {
  std::optional<Choice> choice = on_hiring(relaxation, master);
  if (!choice) choice = on_seats(relaxation, master, history);
  return choice ? choice : on_successions(relaxation, master);
}

}  // namespace shiftclass::duties
