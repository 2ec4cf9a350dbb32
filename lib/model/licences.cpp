#include "lib/model/licences.hpp"

#include <algorithm>

#include "lib/model/fit.hpp"

namespace shiftclass {

LicenceIndex::LicenceIndex(const Instance& instance) {
  if (!uses_licences(instance)) return;
  std::unordered_map<std::string_view, std::uint32_t> numbers = {{"", 0}};
  of_job_.reserve(instance.jobs.size());
  for (const Job& job : instance.jobs) {
    const auto next = static_cast<std::uint32_t>(numbers.size());
    of_job_.push_back(numbers.try_emplace(job.licence, next).first->second);
  }
  holders_.resize(numbers.size());
  for (std::uint32_t z = 0; z < instance.shifts.size(); ++z) {
    for (const std::string& licence : instance.shifts[z].licences) {
      if (const auto number = numbers.find(licence); number != numbers.end())
        holders_[number->second].push_back(z);
    }
  }
}

bool LicenceIndex::allows(std::size_t job, std::size_t shift) const {
  return of_job_.empty() || of_job_[job] == 0 ||
         std::ranges::binary_search(holders_[of_job_[job]], shift);
}

}  // namespace shiftclass
