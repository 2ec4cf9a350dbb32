#include "lib/ranked/job_classes.hpp"

#include "lib/model/fit.hpp"
#include "lib/model/licences.hpp"
#include "lib/model/sorted.hpp"
#include "lib/structure/buckets.hpp"

namespace shiftclass {

JobClasses::JobClasses(const RankedInstance& ranked) : jobs_(indices(ranked.axis.jobs.size())) {
  const std::vector<Job>& jobs = ranked.instance->jobs;
  const std::vector<Span>& spans = ranked.axis.jobs;
  const bool valued = ranked.instance->problem == Problem::mscs;
  if (valued) std::erase_if(jobs_, [&](std::size_t j) { return jobs[j].value <= 0; });
  jobs_ = Buckets(ranked.axis.nodes(), jobs_, [&](std::size_t j) { return spans[j].to; }).all();
  jobs_ = Buckets(ranked.axis.nodes(), jobs_, [&](std::size_t j) { return spans[j].from; }).all();
  const auto before = [&](std::size_t x, std::size_t y) {
    if (valued && jobs[x].value != jobs[y].value) return jobs[x].value < jobs[y].value;
    return jobs[x].licence < jobs[y].licence;
  };
  for (auto first = jobs_.begin(); first != jobs_.end();) {
    const Span span = spans[*first];
    const auto last =
        std::find_if(first, jobs_.end(), [&](std::size_t j) { return spans[j] != span; });
    if (last - first > 1) std::stable_sort(first, last, before);
    for (; first != last; first = std::upper_bound(first, last, *first, before)) {
      spans_.push_back(span);
      first_job_.push_back(first - jobs_.begin());
    }
  }
  first_job_.push_back(jobs_.size());
  list_shifts(ranked);
}

void JobClasses::list_shifts(const RankedInstance& ranked) {
  const std::vector<Span>& shifts = ranked.axis.shifts;
  std::vector<std::size_t> by_begin = ranked.staffed;
  std::ranges::stable_sort(by_begin, {}, [&](std::size_t z) { return shifts[z].from; });
  auto next = by_begin.begin();
  std::vector<std::size_t> on_duty;
  const LicenceIndex licences(*ranked.instance);
  std::size_t pairs = 0;
  first_shift_.push_back(0);
  for (std::size_t c = 0; c < size(); ++c) {
    for (; next != by_begin.end() && shifts[*next].from < spans_[c].from; ++next)
      on_duty.push_back(*next);
    std::erase_if(on_duty, [&](std::size_t z) { return shifts[z].to < spans_[c].from; });
    for (const std::size_t z : on_duty) {
      if (!shifts[z].holds(spans_[c]) || !licences.allows(jobs(c).front(), z)) continue;
      shifts_.push_back(static_cast<int>(z));
      pairs += jobs(c).size();
    }
    first_shift_.push_back(shifts_.size());
    require_within_pairs(pairs);
  }
}

}  // namespace shiftclass
