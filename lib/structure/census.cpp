#include "lib/structure/census.hpp"

#include <algorithm>

#include "lib/model/text.hpp"
#include "shiftclass/classify.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

// Builds a set from left to right. Each time is a begin of some shifts, or an end of some. Shifts
// that share a begin cannot be told apart until they end, and no two of them end together.
class Enumeration {
 public:
  explicit Enumeration(const std::function<void(const ShiftSet&)>& visit) : visit_(&visit) {}

  void extend(int time, int not_begun) {
    if (not_begun == 0 &&
        std::ranges::all_of(open_, [](const Open& open) { return open.count == 0; })) {
      ShiftSet sorted = ended_;
      std::ranges::sort(sorted);
      (*visit_)(sorted);
      return;
    }
    for (int count = 1; count <= not_begun; ++count) {
      open_.push_back({time, count});
      extend(time + 1, not_begun - count);
      open_.pop_back();
    }
    end_some(time, not_begun, 0, false);
  }

 private:
  struct Open {
    int begin;
    int count;
  };

  void end_some(int time, int not_begun, std::size_t group, bool any_ended) {
    if (group == open_.size()) {
      if (any_ended) extend(time + 1, not_begun);
      return;
    }
    end_some(time, not_begun, group + 1, any_ended);
    if (open_[group].count == 0) return;
    --open_[group].count;
    ended_.push_back({open_[group].begin, time});
    end_some(time, not_begun, group + 1, true);
    ended_.pop_back();
    ++open_[group].count;
  }

  const std::function<void(const ShiftSet&)>* visit_;
  std::vector<Open> open_;
  ShiftSet ended_;
};

}  // namespace

SetKind kind_of(const ShiftSet& shifts) {
  const ScsReason reason = classify(shifts).scs_reason;
  if (reason == ScsReason::triangle) return SetKind::triangle;
  return reason == ScsReason::bipartite ? SetKind::bipartite : SetKind::other;
}

void for_each_shift_set(int shifts, const std::function<void(const ShiftSet&)>& visit) {
  if (shifts < 1 || shifts > largest_census) {
    throw InputError("census",
                     "the number of shifts must be from 1 to " + std::to_string(largest_census));
  }
  Enumeration(visit).extend(0, shifts);
}

void for_each_shift_set(int shifts, std::string_view kind,
                        const std::function<void(const ShiftSet&)>& visit) {
  const bool triangle_free = kind == "all" || kind == "triangle-free";
  const std::array<bool, 3> wanted = {kind == "all" || kind == "triangle",
                                      triangle_free || kind == "bipartite",
                                      triangle_free || kind == "other"};
  if (wanted == std::array<bool, 3>{}) {
    throw InputError("census",
                     quote(kind) + " is not one of all, triangle, triangle-free, bipartite, other");
  }
  for_each_shift_set(shifts, [&](const ShiftSet& set) {
    if (wanted.at(static_cast<std::size_t>(kind_of(set)))) visit(set);
  });
}

std::vector<ShiftSet> census_class(int shifts, std::string_view kind) {
  std::vector<ShiftSet> sets;
  for_each_shift_set(shifts, kind, [&](const ShiftSet& set) { sets.push_back(set); });
  return sets;
}

}  // namespace shiftclass
