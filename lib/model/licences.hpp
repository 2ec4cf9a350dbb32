#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "shiftclass/instance.hpp"

namespace shiftclass {

/// is_licensed for many pairs. Where each job has a licence of its own a shift lists thousands, and
/// searching them for each pair would take longer than solving.
class LicenceIndex {
 public:
  explicit LicenceIndex(const Instance& instance);

  [[nodiscard]] bool allows(std::size_t job, std::size_t shift) const;

 private:
  std::vector<std::uint32_t> of_job_;                // 0 for none. Empty if no job has one.
  std::vector<std::vector<std::uint32_t>> holders_;  // Of each licence, in order.
};

}  // namespace shiftclass
