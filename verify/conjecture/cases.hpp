// The cases of a hunt, by number. The sets take turns, and on each so do small and drawn cases.
#pragma once

#include <memory>
#include <vector>

#include "verify/conjecture/drawn_cases.hpp"
#include "verify/conjecture/small_cases.hpp"
#include "verify/conjecture/source_cases.hpp"

namespace shiftclass::verify {

/// The order of the cases is part of the format of a stored campaign. In format 1 the small cases
/// come first, and all the others are modest. Format 3 adds those at the edges of machine
/// arithmetic.
inline constexpr int campaign_format = 3;

/// The generator of a problem of the user's own.
using OwnGenerator = std::function<OwnInstance(std::uint64_t seed, int size)>;

class Cases {
 public:
  /// Throws InputError if the hunt makes no sense.
  explicit Cases(Hunt hunt, int format = campaign_format, OwnGenerator generator = {});

  [[nodiscard]] const Hunt& hunt() const { return *hunt_; }
  [[nodiscard]] std::uint64_t size() const {
    return hunt_->cases * std::max<std::size_t>(sets_.size(), 1);
  }
  [[nodiscard]] AnyProblem at(std::uint64_t number) const;
  /// What all the cases together cover.
  [[nodiscard]] std::string coverage() const;

 private:
  struct OnSet {
    SmallCases small;
    DrawnCases drawn;
  };

  std::shared_ptr<const Hunt> hunt_;
  int format_;
  // The problem has one of these three.
  std::vector<OnSet> sets_;
  std::optional<SourceCases> sources_;
  OwnGenerator generator_;
};

}  // namespace shiftclass::verify
