// Some seats of a reduced rota as an instance of their own, in which a seat can earn 1 for being
// with the machine that it wishes for.
#pragma once

#include <map>
#include <set>
#include <span>

#include "planner/rules/reduction.hpp"

namespace shiftclass::refining {

/// One machine of a shift of the reduced rota.
struct MachineId {
  std::uint32_t shift = 0;
  std::int64_t machine = 1;
  std::strong_ordering operator<=>(const MachineId&) const = default;
};

/// For each seat, if it has one.
using WishedMachines = std::vector<std::optional<MachineId>>;

class WishModel {
 public:
  /// Each machine that one of the seats wishes for becomes a shift of its own. If `hired` is not
  /// null, there are no machines but those.
  WishModel(const rules::Reduced& reduced, std::span<const std::size_t> seats,
            const WishedMachines& wished, const std::set<MachineId>* hired);

  struct Answer {
    Schedule schedule{};  ///< Of the reduced rota.
    /// If it is proved: the most wishes that any schedule of the best value grants.
    std::optional<std::int64_t> most_granted{};
  };

  /// The best value, and then the most wishes. A seat with a wish that is not `free` gets its
  /// wish or nothing.
  [[nodiscard]] Answer grant(const std::vector<bool>& free, const SolveOptions& options) const;

  /// The least cost, and then the machines that the most seats wish for. With `only_wished`, any
  /// schedule on those machines. Nothing if none was found.
  [[nodiscard]] std::optional<Schedule> hire(bool only_wished, const SolveOptions& options) const;

 private:
  struct Origin {
    std::uint32_t shift = 0;
    std::vector<std::int64_t> machines{};  // Its numbers there, as far as they can be needed.
  };

  void add_shift(std::uint32_t shift, const std::set<std::int64_t>& wished,
                 const std::set<MachineId>* hired);
  [[nodiscard]] Placement lifted(std::size_t seat, const Placement& placement) const;

  const rules::Reduced* reduced_;
  std::span<const std::size_t> seats_;
  rules::Reduced part_;  // Only its target and options.
  std::vector<Origin> origins_;
  std::map<std::uint32_t, rules::Options> pieces_;  // Of each shift.
  std::map<MachineId, std::uint32_t> own_shift_;
  std::vector<std::optional<std::uint32_t>> wish_;  // Of each seat, as a shift of the part.
};

}  // namespace shiftclass::refining
