// From colours to shifts.
//
// The flows say which colour of machine carries each job, and the theory says that any split of a
// colour into machines is right. So one sweep hands each job an idle machine of its colour, and
// the begin and the end that a machine meets name its shift. The same sweep pastes the pieces.
#pragma once

#include <optional>
#include <vector>

#include "lib/ranked/ranked_instance.hpp"
#include "lib/structure/buckets.hpp"

namespace shiftclass {

inline constexpr int blue = 0;
inline constexpr int red = 1;

struct Coloured {
  std::size_t index = 0;
  int colour = blue;
};

/// The colours from one node on. A job or shift that is not listed is blue.
struct Stage {
  int first_node = 0;
  std::vector<Coloured> jobs{};
  std::vector<Coloured> shifts{};
  /// At a seam: how many idle machines turn from red to blue, and from blue to red.
  /// Otherwise the stage begins at a cut, where the idle machines may take any colours.
  std::optional<std::pair<std::int64_t, std::int64_t>> idle_changes{};
};

class Routing {
 public:
  /// Only `jobs` are placed. Until the first stage, all is blue. It refers to the ranked instance.
  Routing(const RankedInstance& ranked, const std::vector<std::size_t>& jobs);

  /// The stages come in order.
  void enter(Stage stage);
  ShiftChoice finish();

 private:
  // Idle machines that began together and have carried no job, or else one machine that has.
  struct Machines {
    int begin = 0;
    int lane = -1;
    std::int64_t count = 1;
  };
  using Pool = std::vector<Machines>;

  static void move_machines(Pool& from, Pool& to, std::int64_t count);
  static void pour(Pool& from, Pool& to);
  const Pool& take(int colour, std::int64_t count);
  void sweep_to(int node);

  const RankedInstance* ranked_;
  Buckets starting_, finishing_, beginning_, ending_;
  int node_ = 0;
  Stage stage_;
  std::vector<int> job_colour_, shift_colour_;
  std::vector<Pool> pools_ = std::vector<Pool>(2);  // The idle machines of each colour.
  Pool taken_;
  std::vector<Span> lanes_;  // The machines that carry a job.
  std::vector<int> lane_of_;
};

}  // namespace shiftclass
