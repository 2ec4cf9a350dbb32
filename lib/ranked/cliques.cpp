#include "lib/ranked/cliques.hpp"

#include <limits>

namespace shiftclass {

std::vector<Clique> maximal_cliques(const std::vector<JobBundle>& bundles) {
  std::vector<std::pair<int, int>> finishes;
  finishes.reserve(bundles.size());
  for (const JobBundle& bundle : bundles)
    finishes.emplace_back(bundle.span.to, static_cast<int>(finishes.size()));
  std::ranges::sort(finishes);

  std::vector<Clique> cliques;
  std::vector<Span> started;  // The jobs that are not forced; finished ones are dropped late.
  std::vector<std::size_t> unfinished;  // The cliques that have lost no such job yet.
  Clique now;
  auto next = bundles.begin();
  for (const auto& [finish, index] : finishes) {
    const auto before = next;
    for (; next != bundles.end() && next->span.from < finish; ++next) {
      now.gap = next->span.from;
      now.jobs += next->count;
      if (next->forced) now.forced += next->count;
      if (!next->forced) started.push_back(next->span);
    }
    if (next != before) {
      while (!started.empty() && started.back().to < finish) started.pop_back();
      now.latest_start = started.empty() ? 0 : started.back().from;
      now.earliest_finish = std::numeric_limits<int>::max();
      unfinished.push_back(cliques.size());
      cliques.push_back(now);
    }
    const JobBundle& done = bundles[index];
    now.jobs -= done.count;
    if (done.forced) now.forced -= done.count;
    while (!done.forced && !unfinished.empty() &&
           cliques[unfinished.back()].gap >= done.span.from) {
      cliques[unfinished.back()].earliest_finish = finish;
      unfinished.pop_back();
    }
  }
  return cliques;
}

std::vector<Clique> undominated(const std::vector<Clique>& cliques) {
  std::vector<Clique> kept;
  for (const Clique& clique : cliques) {
    while (!kept.empty() && kept.back().earliest_finish > clique.gap &&
           kept.back().forced <= clique.forced)
      kept.pop_back();
    if (kept.empty() || clique.latest_start > kept.back().gap || clique.forced > kept.back().forced)
      kept.push_back(clique);
  }
  return kept;
}

}  // namespace shiftclass
