// Who may do a job is the paper's set W_j, and a licence for each different set expresses it.
#include <algorithm>
#include <map>

#include "lib/model/sorted.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass::rules {

void keep_allowed(Reduced& reduced) {
  for (std::size_t j = 0; j < reduced.options.size(); ++j) {
    const std::vector<std::string> allowed =
        sorted_unique(rules_of_job(reduced.rota->rules, j).allowed);
    if (allowed.empty()) continue;
    std::erase_if(reduced.options[j], [&](std::size_t shift) {
      return !std::ranges::binary_search(allowed, reduced.name_of_shift(shift));
    });
  }
}

// A job that may use every shift in which it lies needs no licence. Where no job does, the
// polynomial methods apply.
void write_licences(Reduced& reduced) {
  Instance& target = reduced.target;
  std::map<Options, std::string> licences;
  for_each_job_within(target.jobs, shift_set_of(target), [&](std::size_t j, const auto& holders) {
    const Options& options = reduced.options[j];
    if (holders.size() == options.size()) return;
    const auto [entry, is_new] = licences.try_emplace(options, std::to_string(licences.size() + 1));
    target.jobs[j].licence = entry->second;
    if (!is_new) return;
    for (const std::size_t shift : options) target.shifts[shift].licences.push_back(entry->second);
  });
}

}  // namespace shiftclass::rules
