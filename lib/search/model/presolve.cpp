// Presolve, with the usual reductions of a MIP solver (Achterberg, Bixby, Gu, Rothberg and
// Weninger, INFORMS Journal on Computing 32, 2020): a job with one option is fixed; a row that
// cannot be violated, or that its neighbour dominates, is removed; a job with an option that is in
// no row is fixed to it (dual fixing); and what is left is split into connected components.
//
// None of this needs a step of its own in a certificate. Each part of one is a relaxation, so that
// leaving out a job or a row is always allowed, and the checker finds the forced jobs by itself.
#include "lib/ranked/cliques.hpp"
#include "lib/ranked/job_classes.hpp"
#include "lib/search/model/model.hpp"
#include "lib/search/tuning.hpp"
#include "lib/structure/disjoint_sets.hpp"

namespace shiftclass::search {
namespace {

class Presolver {
 public:
  explicit Presolver(const RankedInstance& ranked)
      : ranked_(&ranked),
        problem_(ranked.instance->problem),
        classes_(ranked),
        placed_(classes_.size()),
        on_shift_(ranked.machines.size()),
        rows_(ranked.machines.size()),
        stale_(ranked.machines.size(), true) {
    out_.choice.assign(ranked.axis.jobs.size(), nowhere);
    for (std::size_t c = 0; c < classes_.size(); ++c) {
      for (const int z : classes_.shifts(c)) on_shift_[z].push_back(c);
    }
  }

  Presolved run() {
    for (std::size_t c = 0; c < classes_.size(); ++c) {
      if (is_forced(c)) choose(c, classes_.shifts(c).front());
      if (!classes_.shifts(c).empty()) continue;
      if (problem_ != Problem::mscs)
        return {.refutation = job_fits_no_shift(classes_.jobs(c).front())};
      placed_[c] = true;
    }
    for (int round = 0; round < tuning::presolve_rounds; ++round) {
      for (const std::size_t z : ranked_->staffed) {
        if (stale_[z]) find_rows(z);
        if (out_.refutation) return std::move(out_);
      }
      if (!place_unrestricted()) break;
    }
    split();
    return std::move(out_);
  }

 private:
  [[nodiscard]] bool is_forced(std::size_t c) const {
    return problem_ != Problem::mscs && classes_.shifts(c).size() == 1;
  }
  [[nodiscard]] bool is_open(std::size_t c) const { return !placed_[c] && !is_forced(c); }

  void choose(std::size_t c, int shift) {
    for (const std::size_t j : classes_.jobs(c)) out_.choice[j] = shift;
  }

  void find_rows(std::size_t z) {
    stale_[z] = false;
    std::vector<JobBundle> bundles;
    bundles.reserve(on_shift_[z].size());
    for (const std::size_t c : on_shift_[z]) {
      if (!placed_[c])
        bundles.push_back(
            {classes_.span(c), static_cast<int>(classes_.jobs(c).size()), is_forced(c)});
    }
    std::vector<Clique> cliques = maximal_cliques(bundles);
    const auto fullest = std::ranges::max_element(cliques, {}, &Clique::forced);
    const Clique peak = fullest == cliques.end() ? Clique{} : *fullest;
    if (peak.forced > ranked_->machines[z]) refute(z, peak.gap);
    // In SCD the forced jobs' machines are hired anyway. One row stays, to say how many they are.
    const bool hires = problem_ == Problem::scd && ranked_->instance->shifts[z].cost > 0;
    std::erase_if(cliques, [&](const Clique& clique) {
      if (!hires) return clique.jobs <= ranked_->machines[z];
      return clique.jobs <= peak.forced && clique.gap != peak.gap;
    });
    rows_[z] = undominated(cliques);
  }

  void refute(std::size_t z, int gap) {
    Part& proof = out_.refutation.emplace(
        Part{.tree = {{.leaf = {.prices = {{z, {{ranked_->axis.times[gap], 1}}}}}}}});
    for (const std::size_t c : on_shift_[z]) {
      if (is_forced(c) && classes_.span(c).crosses(gap))
        std::ranges::copy(classes_.jobs(c), std::back_inserter(proof.jobs));
    }
  }

  // A binary search with no branch to mispredict, which was most of presolve's time.
  [[nodiscard]] int first_row_from(int z, int node) const {
    const std::vector<Clique>& rows = rows_[z];
    std::size_t first = 0;
    for (std::size_t left = rows.size(); left > 1; left -= left / 2)
      first += rows[first + (left / 2) - 1].gap < node ? left / 2 : 0;
    return static_cast<int>(first) + (!rows.empty() && rows[first].gap < node ? 1 : 0);
  }

  [[nodiscard]] Range rows_of(std::size_t c, int z) const {
    return {first_row_from(z, classes_.span(c).from), first_row_from(z, classes_.span(c).to)};
  }

  bool place_unrestricted() {
    bool any = false;
    for (std::size_t c = 0; c < classes_.size(); ++c) {
      if (!is_open(c)) continue;
      const std::span<const int> shifts = classes_.shifts(c);
      const auto free = std::ranges::find_if(shifts, [&](int z) {
        const int row = first_row_from(z, classes_.span(c).from);
        return row == std::ssize(rows_[z]) || rows_[z][row].gap >= classes_.span(c).to;
      });
      if (free == shifts.end()) continue;
      choose(c, *free);
      placed_[c] = any = true;
      for (const int z : shifts) stale_[z] = stale_[z] || z != *free;
    }
    return any;
  }

  // Rows are numbered through all the shifts. Two are connected if one class or one count of
  // machines bears on both.
  [[nodiscard]] DisjointSets connect_rows(const std::vector<int>& first_row) const {
    DisjointSets connected(first_row.back());
    // The options that are in both row r and row r + 1, at first as differences.
    std::vector<int> spanning(first_row.back() + 1);
    for (std::size_t c = 0; c < classes_.size(); ++c) {
      std::optional<int> anchor;
      for (const int z : is_open(c) ? classes_.shifts(c) : std::span<const int>()) {
        const Range rows = rows_of(c, z);
        ++spanning[first_row[z] + rows.first];
        --spanning[first_row[z] + rows.last - 1];
        if (!anchor) anchor = first_row[z] + rows.first;
        connected.join(*anchor, first_row[z] + rows.first);
      }
    }
    std::partial_sum(spanning.begin(), spanning.end(), spanning.begin());
    for (const std::size_t z : ranked_->staffed) {
      for (int r = first_row[z]; r + 1 < first_row[z + 1]; ++r) {
        if (spanning[r] > 0 || problem_ == Problem::scd) connected.join(r, r + 1);
      }
    }
    return connected;
  }

  struct Home {
    int model = 0;
    int row = 0;
  };

  void split() {
    std::vector<int> first_row = {0};
    for (const std::vector<Clique>& rows : rows_)
      first_row.push_back(first_row.back() + static_cast<int>(rows.size()));
    DisjointSets connected = connect_rows(first_row);
    std::vector<Home> homes(first_row.back());
    for (const std::size_t z : ranked_->staffed) {
      for (int r = first_row[z]; r < first_row[z + 1]; ++r) {
        const bool founds = std::cmp_equal(connected.find(r), r);
        if (founds) out_.models.push_back({problem_});
        const int index =
            founds ? static_cast<int>(out_.models.size()) - 1 : homes[connected.find(r)].model;
        homes[r] = {index, add_row(out_.models[index], z, rows_[z][r - first_row[z]])};
      }
    }
    for (std::size_t c = 0; c < classes_.size(); ++c) {
      if (is_open(c)) add_class(c, first_row, homes);
      if (!is_forced(c)) continue;
      const int z = classes_.shifts(c).front();
      const Range rows = rows_of(c, z);
      for (int r = first_row[z] + rows.first; r < first_row[z] + rows.last; ++r) {
        Model& model = out_.models[homes[r].model];
        if (!model.forced_jobs.empty() && model.forced_jobs.back() == classes_.jobs(c).back())
          continue;
        std::ranges::copy(classes_.jobs(c), std::back_inserter(model.forced_jobs));
        model.forced_shifts.resize(model.forced_jobs.size(), model.rows[homes[r].row].shift);
      }
    }
  }

  int add_row(Model& model, std::size_t z, const Clique& clique) const {
    const int row = static_cast<int>(model.rows.size());
    if (model.shifts.empty() || model.shifts.back().original != z) {
      model.shifts.push_back({z,
                              static_cast<int>(ranked_->machines[z]),
                              problem_ == Problem::scd ? ranked_->instance->shifts[z].cost : 0,
                              {row, row}});
    }
    ++model.shifts.back().rows.last;
    model.rows.push_back({static_cast<int>(model.shifts.size()) - 1, clique.gap, clique.forced});
    return row;
  }

  void add_class(std::size_t c, const std::vector<int>& first_row, const std::vector<Home>& homes) {
    const std::span<const int> shifts = classes_.shifts(c);
    Model& model =
        out_.models[homes[first_row[shifts.front()] + rows_of(c, shifts.front()).first].model];
    const int index = static_cast<int>(model.classes.size());
    JobClass& job_class = model.classes.emplace_back();
    job_class.jobs.assign(classes_.jobs(c).begin(), classes_.jobs(c).end());
    job_class.options.first = static_cast<int>(model.options.size());
    for (const int z : shifts) {
      const Range rows = rows_of(c, z);
      const int first = homes[first_row[z] + rows.first].row;
      model.options.push_back({index, model.rows[first].shift, {first, first + rows.size()}});
    }
    if (problem_ == Problem::mscs) {
      job_class.value = ranked_->instance->jobs[job_class.jobs.front()].value;
      model.options.push_back({index});
    }
    job_class.options.last = static_cast<int>(model.options.size());
  }

  const RankedInstance* ranked_;
  Problem problem_;
  JobClasses classes_;
  std::vector<bool> placed_;                        // For each class: it bears on no row any more.
  std::vector<std::vector<std::size_t>> on_shift_;  // The classes that fit each shift.
  std::vector<std::vector<Clique>> rows_;           // Of each shift.
  std::vector<bool> stale_;  // The shift has lost jobs since its rows were found.
  Presolved out_;
};

}  // namespace

Presolved presolve(const RankedInstance& ranked) { return Presolver(ranked).run(); }

}  // namespace shiftclass::search
