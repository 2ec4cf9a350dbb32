// Among the plans of one value, choosing one that people like better. The value, and so the
// certificate, stays as it is.
#pragma once

#include <optional>

#include "planner/rota/earlier_plan.hpp"
#include "planner/rota/rota.hpp"

namespace shiftclass {

struct Wishes {
  const EarlierPlan* earlier = nullptr;  ///< Keeping its jobs with their people comes first.
  bool balance = false;
};

struct Change {
  std::optional<std::size_t> job{};  ///< Nothing if the rota has it no more.
  std::string name{};
  std::vector<Holder> from{};
  std::vector<Holder> to{};
};

/// It counts pairs of a job and one of its people.
struct Continuity {
  std::size_t kept = 0;
  std::size_t earlier = 0;  ///< Of the jobs that the rota still has.
  bool is_most = false;     ///< Proved: no plan of this value keeps more.
  std::vector<Change> changes{};
};

/// Working time, over all who could do some job; in SCD, over those who are hired.
struct Spread {
  Rational least{};
  Rational most{};
  bool is_least = false;  ///< Proved: no plan of this value has a smaller difference.
};

struct Refinement {
  std::optional<Continuity> continuity{};
  std::optional<Spread> spread{};
};

/// Replaces the schedule of the result, which must have one, and checks the new one. At the time
/// limit it keeps the best so far. Throws InputError past the limit on pairs.
Refinement refine(const Rota& rota, Result& result, const Wishes& wishes,
                  const SolveOptions& options);

Holder holder_of(const Rota& rota, const Placement& placement);
bool is_kept(const Rota& rota, const EarlierPlan& earlier, const Placement& placement);

// The steps. Each says whether its schedule is proved best.
bool keep_earlier_plan(const Rota& rota, Schedule& schedule, const EarlierPlan& earlier,
                       const SolveOptions& options);
/// The jobs that `earlier` has with the same person stay there. `is_optimal`: the value is.
Spread even_out(const Rota& rota, Schedule& schedule, const EarlierPlan* earlier, bool is_optimal,
                const SolveOptions& options);

}  // namespace shiftclass
