// A rota with limits or travel, in whole numbers. The checker of certificates and the search both
// start from this. Who may take which seat is worked out by the steps of planner/rules/.
#pragma once

#include <algorithm>
#include <unordered_map>

#include "planner/rota/rota.hpp"

namespace shiftclass::duties {

/// In the model's unit, from the first start of a job.
using Time = std::int64_t;
/// Later than any time, and more than any amount. A few of them can be added without overflow.
inline constexpr Time never = Time{1} << 60;

/// One person's place in a job.
struct Seat {
  int job = 0;
  Time start = 0;
  Time finish = 0;
  Time ready = 0;  ///< After the gap or the buffer.
  int place = 0;   ///< Place 0 is none.
  int end_place = 0;
  std::vector<int> workers{};  ///< Who may take it, in order.
  int wish = -1;               ///< The worker on whom it earns 1. Only replanning has wishes.

  [[nodiscard]] Time length() const { return finish - start; }
};

struct ModelJob {
  std::vector<int> seats{};
  std::int64_t value = 0;  ///< 0 unless the question is MSCS.
  bool is_required = true;
};

/// A WorkLimit. What it leaves out, or what no duty can break, is `never`, and a rest is then 0.
struct Limit {
  Time begin = 0;
  Time end = never;
  Time work = never;
  std::int64_t jobs = never;
  Time spread = never;
  Time run = never;
  Time pause = 0;
  Time rest = 0;

  [[nodiscard]] bool holds(Time start) const { return begin <= start && start < end; }
  std::strong_ordering operator<=>(const Limit&) const = default;
};

/// A person, or a shift that has no person.
struct Worker {
  std::size_t shift = 0;  ///< Its first in the rota.
  std::size_t name = 0;   ///< What a certificate calls it. That is its shift, unless it is a copy.
  std::int64_t machines = 0;    ///< No more than it has seats.
  std::int64_t cost = 0;        ///< Of one machine; 0 unless the question is SCD.
  std::vector<int> seats{};     ///< That it may take, in order of start.
  std::vector<Limit> limits{};  ///< In order, and all different.
  /// For each limit, the shift that states it first, and its place in that shift's list.
  std::vector<std::pair<std::size_t, std::size_t>> origins{};
  /// For each of its shifts in order: the begin, and the last end so far.
  std::vector<std::pair<Time, Time>> reaches{};
  int twin = 0;  ///< The first worker that differs from it only in name and number of machines.

  /// Travel from a job with this start is paid for if the next job starts before the time returned.
  [[nodiscard]] Time reach(Time start) const {
    const auto after = std::ranges::upper_bound(reaches, std::pair(start, never));
    return after == reaches.begin() ? 0 : (after - 1)->second;
  }
};

struct Way {
  Time time = never;
  std::int64_t cost = 0;
};

class Ways {
 public:
  /// No travel is needed to or from place 0, or to stay in a place. Each other way starts as
  /// `other`.
  explicit Ways(int places = 1, Way other = {});
  void set(int from, int to, Way way);
  void multiply_costs(std::int64_t factor);

  [[nodiscard]] Way operator()(int from, int to) const {
    const std::size_t key = (static_cast<std::size_t>(from) * places_) + to;
    if (!table_.empty()) return table_[key];
    const auto found = listed_.find(key);
    return found != listed_.end() ? found->second : unlisted(from, to);
  }
  /// No way takes longer or costs more. The time is `never` if some way cannot be travelled.
  [[nodiscard]] Way worst() const;

 private:
  [[nodiscard]] Way unlisted(int from, int to) const {
    return from == 0 || to == 0 || from == to ? Way{0, 0} : other_;
  }

  int places_;
  Way other_;
  std::unordered_map<std::size_t, Way> listed_;
  std::vector<Way> table_;  // Of all pairs, where the places are few.
};

/// Each question is read as a maximisation: of the value in MSCS, of minus the cost in SCD, and of
/// 0 in SCS.
struct Model {
  Problem problem = Problem::scs;
  Rational time_unit = 1;
  Rational value_unit = 1;  ///< The objective of every plan is a whole number of these.
  std::vector<ModelJob> jobs{};
  std::vector<Seat> seats{};
  std::vector<Worker> workers{};
  Ways ways{};
  Way worst_way{};
  /// A duty stays valid, and costs no more, when any job is taken out of it.
  bool is_hereditary = false;

  [[nodiscard]] Way way(int from_seat, int to_seat) const {
    return ways(seats[from_seat].end_place, seats[to_seat].place);
  }
  /// The value or cost in the rota's own terms.
  [[nodiscard]] Rational in_rota(const Rational& objective) const {
    return (problem == Problem::scd ? -objective : objective) * value_unit;
  }
};

/// The rota must be valid. Throws InputError past a limit.
Model duty_model(const Rota& rota);

/// Appends a worker like this one, with a name of its own, and returns it.
Worker& add_copy(Model& model, int worker);

/// After a change to the workers' seats and machines: sets each seat's workers, and the twins,
/// anew.
void link_workers(Model& model);

}  // namespace shiftclass::duties
