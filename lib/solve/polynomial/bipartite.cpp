// Lemma 9: colour G(S) red and blue. Within a colour no begin can be coupled with a wrong end, so
// it is enough to find which jobs the red machines carry, and that is the flow problem of CS. The
// lemma's dummy jobs are its supplies and demands.
#include "lib/model/sorted.hpp"
#include "lib/solve/algorithms.hpp"
#include "lib/solve/polynomial/red_flow.hpp"
#include "lib/structure/shift_graph.hpp"

namespace shiftclass {

Result solve_bipartite(const Workload& work) {
  const std::vector<std::int64_t> idle = idle_machines(work);
  if (auto proof = refute_by_counting(work, idle)) return infeasible_by(std::move(*proof));
  const auto is_red = two_colouring(work.axis.shifts, work.staffed);
  if (!is_red) throw std::logic_error("G(S) is not bipartite");
  const std::vector<std::size_t> jobs = indices(work.axis.jobs.size());
  const Stretch stretch = stretch_of(work, idle, {0, work.axis.nodes() - 1}, jobs);
  Routed routed = route_without_seam(work, stretch, colouring_of(work.staffed, *is_red), 0);
  if (auto* proof = std::get_if<Part>(&routed)) return infeasible_by(std::move(*proof));
  Routing routing(work, jobs);
  for (Stage& stage : std::get<std::vector<Stage>>(routed)) routing.enter(std::move(stage));
  return result_of(work, routing.finish());
}

}  // namespace shiftclass
