// Lemma 9: colour G(S) red and blue. Within a colour no begin can be coupled with a wrong end, so
// it is enough to find which jobs the red machines carry, and that is the flow problem of CS. The
// lemma's dummy jobs are its supplies and demands.
#include "lib/model/sorted.hpp"
#include "lib/polynomial/algorithms.hpp"
#include "lib/polynomial/red_flow.hpp"
#include "lib/structure/shift_graph.hpp"

namespace shiftclass {

Result solve_bipartite(const RankedInstance& ranked) {
  const std::vector<std::int64_t> idle = idle_machines(ranked);
  if (auto proof = refute_by_counting(ranked, idle)) return infeasible_by(std::move(*proof));
  const auto is_red = two_colouring(ranked.axis.shifts, ranked.staffed);
  if (!is_red) throw std::logic_error("G(S) is not bipartite");
  const std::vector<std::size_t> jobs = indices(ranked.axis.jobs.size());
  const Stretch stretch = stretch_of(ranked, idle, {0, ranked.axis.nodes() - 1}, jobs);
  Routed routed = route_without_seam(ranked, stretch, colouring_of(ranked.staffed, *is_red), 0);
  if (auto* proof = std::get_if<Part>(&routed)) return infeasible_by(std::move(*proof));
  Routing routing(ranked, jobs);
  for (Stage& stage : std::get<std::vector<Stage>>(routed)) routing.enter(std::move(stage));
  return result_of(ranked, routing.finish());
}

}  // namespace shiftclass
