// Mistakes in the reductions from SAT and from clique to MSCS with equal values.
#include "reductions/equal_values.hpp"
#include "verify/mutants/remapping.hpp"

namespace shiftclass::verify {
namespace {

using namespace reduction;

// The reduction with other lanes, and the threshold that goes with those.
template <class Source, class Encode>
Reduction with_other_lanes(const std::string& name, Encode encode) {
  Reduction wrong = remapped(name, {});
  wrong.map = from<Source>([=](const Source& source) { return instance_of(encode(source)); });
  wrong.relation = from<Source>([=](const Source& source) {
    return Relation{Relation::Kind::threshold, threshold_of(encode(source))};
  });
  return wrong;
}

// The lanes p and q of a clause can then change places with no machine free.
void cut_lanes_together(const AnyProblem& /*source*/, Instance& target) {
  std::map<std::string, Job> of_p;
  for (Job& job : target.jobs) {
    if (job.id.starts_with('p')) of_p[job.id.substr(1)] = job;
    if (!job.id.starts_with('q')) continue;
    const Job& beside = of_p.at(job.id.substr(1));
    if (job.start != target.shifts[0].begin) job.start = beside.start;
    if (job.finish != target.shifts[1].end) job.finish = beside.finish;
  }
}

Lanes without_last_clause(const Graph& graph) {
  Lanes lanes = lanes_of(graph, EdgeShape::s1);
  if (!lanes.cuts.empty()) lanes.cuts.pop_back();
  return lanes;
}

// It misses an edge that is written with its larger end first.
Lanes with_directed_edges(Graph graph) {
  std::erase_if(graph.edges, [](const auto& edge) { return edge[0] > edge[1]; });
  return lanes_of(graph, EdgeShape::s1);
}

std::optional<Result> negated_model(const AnyProblem& source, const Instance& target,
                                    const Schedule& schedule) {
  std::optional<Result> found = reduction_named("sat-equal-values").back(source, target, schedule);
  for (std::size_t v = 0; found && found->model && v < found->model->size(); ++v)
    (*found->model)[v] *= -1;
  return found;
}

}  // namespace

Reduction with_tautologies(EdgeShape shape) {
  return with_other_lanes<Formula>(
      equal_values(Problem::sat, shape).name,
      [shape](const Formula& formula) { return lanes_of(formula, shape); });
}

Reduction with_lanes_cut_together(const std::string& name) {
  return spoilt(name, cut_lanes_together);
}

NamedReductions wrong_equal_values() {
  const Reduction right = reduction_named("sat-equal-values");
  // No job that begins with the shift x is ever dropped, so that only the facts show this one.
  Reduction dearer = with(right, &Reduction::map, [right](const AnyProblem& source) {
    Instance target = right.map(source);
    target.jobs.front().value = 7;
    return target;
  });
  dearer.relation = [right](const AnyProblem& source) {
    return Relation{Relation::Kind::threshold, right.relation(source).amount + 6};
  };
  return {
      {"sat-keeps-a-clause-with-both-literals", with_tautologies(EdgeShape::s1)},
      {"sat-cuts-two-lanes-at-one-time", with_lanes_cut_together("sat-equal-values")},
      {"sat-has-a-job-worth-7", dearer},
      {"sat-back-negated", with(right, &Reduction::back, negated_model)},
      {"clique-cuts-two-lanes-at-one-time", with_lanes_cut_together("clique-equal-values-s2")},
      {"clique-loses-a-clause",
       with_other_lanes<Graph>("clique-equal-values", without_last_clause)},
      {"clique-with-directed-edges",
       with_other_lanes<Graph>("clique-equal-values", with_directed_edges)},
  };
}

}  // namespace shiftclass::verify
