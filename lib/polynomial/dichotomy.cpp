// SCS piece by piece (proofs/written/dichotomy.md). Between the pieces the shifts on duty share a
// begin or an end, so that counting decides there, and schedules for the two sides of a cut paste
// together.
#include "lib/polynomial/dichotomy.hpp"

#include "lib/model/sorted.hpp"
#include "lib/ranked/sub_instance.hpp"
#include "lib/structure/buckets.hpp"
#include "lib/structure/pieces.hpp"

namespace shiftclass {
namespace {

// The general method, with one colour for each clipped shift. Nothing is returned at a limit.
std::optional<Routed> solve_hard_piece(const RankedInstance& ranked, const Piece& piece,
                                       std::vector<std::size_t> jobs, const Budget& budget,
                                       GeneralMethod general) {
  const SubInstance sub = sub_instance(ranked, std::move(jobs), piece.shifts, piece.window, true);
  const Result found = general(RankedInstance(sub.instance), budget);
  if (found.status == Status::infeasible) return lift_part(ranked, sub, *found.certificate);
  if (!found.schedule) return std::nullopt;
  std::vector<Stage> stages = {{piece.window.from + 1}};
  for (std::size_t colour = 0; colour < sub.shifts.size(); ++colour) {
    for (const std::size_t z : sub.shifts[colour])
      stages[0].shifts.push_back({z, static_cast<int>(colour)});
  }
  for (const Placement& placement : *found.schedule) {
    stages[0].jobs.push_back({sub.jobs[placement.job], static_cast<int>(placement.shift)});
  }
  return stages;
}

// `by_flows(piece, stretch)` routes a piece, or returns nothing to leave it to `general`.
template <class ByFlows>
Result cut_and_paste(const RankedInstance& ranked, const Budget& budget, GeneralMethod general,
                     ByFlows by_flows) {
  const Axis& axis = ranked.axis;
  const std::vector<std::int64_t> idle = idle_machines(ranked);
  if (auto proof = refute_by_counting(ranked, idle)) return infeasible_by(std::move(*proof));
  const std::vector<std::size_t> jobs = indices(axis.jobs.size());
  const Buckets starting(axis.nodes(), jobs, [&](std::size_t j) { return axis.jobs[j].from; });
  auto next = starting.all().begin();
  std::vector<std::size_t> in_piece;
  Routing routing(ranked, jobs);
  std::optional<Part> refutation;
  bool decided = true;  // So far. After an undecided piece, a later one may still refute.
  bool first = true;
  const bool finished = for_each_piece(axis, ranked.staffed, [&](const Piece& piece) {
    if (!std::exchange(first, false) && budget.spent()) return false;
    for (; next != starting.all().end() && axis.jobs[*next].from < piece.window.to; ++next)
      in_piece.push_back(*next);
    std::erase_if(in_piece, [&](std::size_t j) { return axis.jobs[j].to <= piece.window.from; });
    std::optional<Routed> routed;
    if (!piece.triangle) routed = by_flows(piece, stretch_of(ranked, idle, piece.window, in_piece));
    if (!routed) routed = solve_hard_piece(ranked, piece, in_piece, budget, general);
    decided = decided && routed;
    if (auto* proof = routed ? std::get_if<Part>(&*routed) : nullptr) {
      refutation = std::move(*proof);
    } else if (decided) {
      for (Stage& stage : std::get<std::vector<Stage>>(*routed)) routing.enter(std::move(stage));
      routing.enter({piece.window.to});
    }
    return !refutation;
  });
  if (refutation) return infeasible_by(std::move(*refutation));
  return finished && decided ? result_of(ranked, routing.finish()) : Result{};
}

}  // namespace

Result solve_by_cutting(const RankedInstance& ranked, const Budget& budget, GeneralMethod general) {
  return cut_and_paste(ranked, budget, general,
                       [&](const Piece& piece, const Stretch& stretch) -> std::optional<Routed> {
                         const auto is_red = piece_colouring(ranked.axis, piece);
                         if (!is_red) return std::nullopt;
                         return route_without_seam(ranked, stretch,
                                                   colouring_of(piece.shifts, *is_red),
                                                   piece.window.from + 1);
                       });
}

Result solve_by_dichotomy(const RankedInstance& ranked, const Budget& budget, GeneralMethod general,
                          const std::function<Seam::Joined(const Seam&)>& join) {
  return cut_and_paste(
      ranked, budget, general, [&](const Piece& piece, const Stretch& stretch) -> Routed {
        Colouring colouring;
        for (const std::size_t z : piece.shifts) {
          const bool left_red = piece.red_on_the_left(ranked.axis.shifts[z]);
          colouring.shifts.push_back(
              {z, left_red, piece.seam ? piece.red_on_the_right(ranked.axis.shifts[z]) : left_red});
        }
        if (!piece.seam)
          return route_without_seam(ranked, stretch, colouring, piece.window.from + 1);
        const Seam seam(ranked, stretch, std::move(colouring), *piece.seam);
        Seam::Joined joined = join(seam);
        if (auto* proof = std::get_if<Part>(&joined)) return std::move(*proof);
        return seam.stages(std::get<RedFlows>(joined));
      });
}

}  // namespace shiftclass
