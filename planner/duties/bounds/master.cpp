#include "planner/duties/bounds/master.hpp"

#include <cmath>

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

template <class List>
int count_of(const List& list) {
  return static_cast<int>(list.size());
}

}  // namespace

Master::Master(Relaxation& relaxation, const Budget& budget)
    : relaxation_(&relaxation),
      model_(&relaxation.model()),
      network_(&relaxation.network()),
      lp_(budget),
      first_segment_row_(count_of(model_->seats)),
      first_cap_row_(first_segment_row_ + count_of(network_->segments)),
      first_further_row_(first_cap_row_ + count_of(network_->caps)),
      first_hire_(count_of(model_->jobs)),
      first_surplus_(first_hire_ + count_of(network_->teams)),
      first_artificial_(first_surplus_ + count_of(model_->seats)) {
  std::vector<LpLine> rows(first_segment_row_, {0, 0});
  rows.resize(first_further_row_, {-LpLine::no_bound, 0});
  lp_.add_rows(rows);
  add_fixed_columns();
  fix({});
  std::int64_t largest = std::max<std::int64_t>(1, model_->worst_way.cost);
  for (const ModelJob& job : model_->jobs) largest = std::max(largest, std::abs(job.value));
  for (const Worker& worker : model_->workers) largest = std::max(largest, worker.cost);
  scale_ = std::max(1.0, static_cast<double>(largest) / tuning::largest_lp_gain);
  set_objective(
      model_->problem == Problem::scs && std::ranges::max(model_->seats, {}, &Seat::wish).wish < 0
          ? 0
          : 1,
      tuning::first_penalty * static_cast<double>(largest));
}

void Master::add_fixed_columns() {
  std::vector<LpLine> lines;
  for (const ModelJob& job : model_->jobs) {
    LpLine& done = lines.emplace_back(LpLine{job.is_required ? 1.0 : 0.0, 1});
    for (const int s : job.seats) done.add(s, -1);
  }
  for (const Team& team : network_->teams) {
    LpLine& hired = lines.emplace_back(LpLine{0, static_cast<double>(team.machines)});
    for (const int g : team.segments) hired.add(first_segment_row_ + g, -1);
    for (const int c : team.caps)
      hired.add(first_cap_row_ + c, -relaxation_->size_of(network_->caps[c]));
  }
  for (int s = 0; s < first_segment_row_; ++s) lines.emplace_back(LpLine{0, 0}).add(s, -1);
  lines.emplace_back();
  for (int s = 0; s < first_segment_row_; ++s) {
    if (model_->jobs[model_->seats[s].job].is_required) lines.emplace_back().add(s, 1);
  }
  first_duty_ = count_of(lines);
  lp_.add_columns(lines);
}

void Master::set_objective(double weight, double penalty) {
  weight_ = weight;
  penalty_ = penalty;
  const auto set = [&](std::size_t column, std::int64_t gain) {
    lp_.set_gain(static_cast<int>(column), weight * static_cast<double>(gain) / scale_);
  };
  for (std::size_t j = 0; j < model_->jobs.size(); ++j) set(j, model_->jobs[j].value);
  for (int t = 0; t < count_of(network_->teams); ++t)
    set(first_hire_ + t, -network_->worker_of(*model_, t).cost);
  for (int k = first_artificial_; k < first_duty_; ++k) lp_.set_gain(k, -penalty / scale_);
  for (std::size_t c = 0; c < columns_.size(); ++c) set(first_duty_ + c, -columns_[c].cost);
}

void Master::allow_surplus(bool is_allowed) {
  for (int k = first_surplus_; k < first_artificial_; ++k)
    lp_.set_bounds(k, 0, is_allowed ? LpLine::no_bound : 0);
}

void Master::fix(const std::vector<std::size_t>& columns) {
  is_taken_.assign(model_->seats.size(), false);
  left_of_cap_.assign(network_->caps.size(), 1);
  room_.clear();
  for (const Segment& segment : network_->segments)
    room_.push_back(network_->teams[segment.team].machines);
  std::vector<bool> is_fixed(columns_.size());
  for (const std::size_t c : columns) {
    is_fixed[c] = true;
    --room_[columns_[c].segment];
    for (const int s : columns_[c].seats) is_taken_[s] = true;
    for (const int cap : network_->caps_of(columns_[c].segment))
      left_of_cap_[cap] -= use_of(cap, columns_[c]);
  }
  std::vector<std::vector<const Choice*>> choices_on(model_->seats.size());
  for (const Choice& choice : relaxation_->choices()) {
    if (choice.seat >= 0) choices_on[choice.seat].push_back(&choice);
  }
  for (int c = 0; c < count_of(columns_); ++c) {
    const Column& column = columns_[c];
    const auto bars = [&](const Choice* choice) {
      return choice->forbids() ? relaxation_->counts(*choice, column)
                               : choice->keeps_seat_from(network_->segments[column.segment].team);
    };
    const auto is_passed = [&](int cap) {
      return left_of_cap_[cap] < 1 &&
             use_of(cap, column) > left_of_cap_[cap] + tuning::integrality_tolerance;
    };
    const bool is_shut_out = is_full(column.segment) ||
                             std::ranges::any_of(network_->caps_of(column.segment), is_passed) ||
                             std::ranges::any_of(column.seats, [&](int s) {
                               return is_taken_[s] || std::ranges::any_of(choices_on[s], bars);
                             });
    lp_.set_bounds(first_duty_ + c, is_fixed[c] ? 1 : 0,
                   is_fixed[c] ? 1 : (is_shut_out ? 0 : LpLine::no_bound));
  }
}

void Master::keep_to_what_is_left(int segment, PathGains& gains) const {
  for (std::size_t k = 0; k < gains.of_node.size(); ++k) {
    if (is_taken_[network_->segments[segment].nodes[k].seat]) gains.of_node[k] = forbidden;
  }
  for (const int c : network_->caps_of(segment)) {
    const SharedCap& cap = network_->caps[c];
    const auto part = cap.counts_jobs ? &Limit::jobs : &Limit::work;
    Limit left{relaxation_->limit_of(cap).begin, relaxation_->limit_of(cap).end};
    left.*part = std::max<std::int64_t>(
        0, std::llround(left_of_cap_[c] * static_cast<double>(relaxation_->amount_of(cap))));
    if (left_of_cap_[c] < 1 &&
        std::ranges::all_of(gains.limits, [&](const Limit& own) { return left.*part < own.*part; }))
      gains.limits.insert(std::ranges::upper_bound(gains.limits, left.begin, {}, &Limit::begin),
                          left);
  }
}

double Master::use_of(int cap, const Column& column) const {
  double use = 0;
  for (const int s : column.seats) use += relaxation_->use_of(network_->caps[cap], s);
  return use;
}

LpLine Master::line_of(const Column& column) const {
  LpLine line{.gain = -weight_ * static_cast<double>(column.cost) / scale_};
  for (const int s : column.seats) line.add(s, 1);
  line.add(first_segment_row_ + column.segment, 1);
  for (const int c : network_->caps_of(column.segment))
    line.add(first_cap_row_ + c, use_of(c, column));
  for (int r = 0; r < count_of(further_); ++r) {
    const auto [is_rest, k] = further_[r];
    if (is_rest ? relaxation_->counts(relaxation_->rests()[k], column)
                : relaxation_->counts(relaxation_->choices()[k], column))
      line.add(first_further_row_ + r, 1);
  }
  return line;
}

LpLine Master::row_of(const Choice& choice) const {
  LpLine row = choice.is_first ? LpLine{-LpLine::no_bound, choice.right_side()}
                               : LpLine{choice.right_side()};
  if (!choice.is_first) row.add(first_artificial_, choice.right_side());
  for (const int t : choice.teams) row.add(first_hire_ + t, choice.seat < 0 ? 1 : 0);
  for (int c = 0; c < count_of(columns_); ++c)
    row.add(first_duty_ + c, relaxation_->counts(choice, columns_[c]) ? 1 : 0);
  return row;
}

void Master::add(std::vector<Column> columns) {
  std::vector<LpLine> lines;
  for (Column& column : columns) {
    lines.push_back(line_of(column));
    columns_.push_back(std::move(column));
  }

  lp_.add_columns(lines);
}

std::vector<std::size_t> Master::find_or_add(const std::vector<Column>& columns) {
  std::vector<std::vector<std::size_t>> beginning_with(model_->seats.size());
  for (std::size_t c = 0; c < columns_.size(); ++c)
    beginning_with[columns_[c].seats[0]].push_back(c);
  std::vector<std::size_t> indices;
  std::vector<Column> missing;
  for (const Column& column : columns) {
    const std::vector<std::size_t>& known = beginning_with[column.seats[0]];
    const auto own = std::ranges::find_if(known, [&](std::size_t c) {
      return columns_[c].segment == column.segment && columns_[c].seats == column.seats;
    });
    indices.push_back(own != known.end() ? *own : columns_.size() + missing.size());
    if (own == known.end()) missing.push_back(column);
  }
  add(std::move(missing));
  return indices;
}

void Master::set_choices(const std::vector<Choice>& choices) {
  const std::size_t common =
      std::ranges::mismatch(choices, relaxation_->choices()).in1 - choices.begin();
  const auto is_left = [&](const FurtherRow& row) { return !row.is_rest && row.index >= common; };
  std::vector<int> left;
  for (int r = 0; r < count_of(further_); ++r) {
    if (is_left(further_[r])) left.push_back(first_further_row_ + r);
  }
  lp_.remove_rows(left);
  std::erase_if(further_, is_left);
  relaxation_->set_choices(choices);
  std::vector<LpLine> rows;
  for (std::size_t depth = common; depth < choices.size(); ++depth) {
    rows.push_back(row_of(choices[depth]));
    further_.push_back({false, depth});
  }
  lp_.add_rows(rows);
  fix({});
}

// For each two segments, the row that is broken most.
std::vector<RestRow> Master::broken_rests() const {
  std::vector<std::vector<std::size_t>> in_use(network_->segments.size());
  for (std::size_t c = 0; c < columns_.size(); ++c) {
    if (value(c) > tuning::integrality_tolerance) in_use[columns_[c].segment].push_back(c);
  }
  const auto left_side = [&](const RestRow& row) {
    double total = 0;
    for (const int g : {row.earlier, row.later}) {
      for (const std::size_t c : in_use[g])
        total += relaxation_->counts(row, columns_[c]) ? value(c) : 0;
    }
    return total;
  };
  std::vector<RestRow> broken;
  for (int earlier = 0; earlier < count_of(in_use); ++earlier) {
    const int team = network_->segments[earlier].team;
    Time release = 0;
    for (const std::size_t c : in_use[earlier]) release = std::max(release, columns_[c].release);
    for (int later = earlier + 1;
         later <= network_->teams[team].segments.back() &&
         model_->seats[network_->segments[later].nodes[0].seat].start < release;
         ++later) {
      std::pair<double, Time> worst = {0, 0};
      for (const std::size_t c : in_use[later]) {
        const Time time = model_->seats[columns_[c].seats.front()].start;
        worst = std::max(worst, {left_side({earlier, later, time}), time});
      }
      if (worst.first > hired(team) + tuning::broken_row_tolerance)
        broken.push_back({earlier, later, worst.second});
    }
  }
  return broken;
}

bool Master::solve() {
  while (lp_.solve()) {
    std::vector<LpLine> rows;
    for (const RestRow& rest : broken_rests()) {
      LpLine& row = rows.emplace_back(LpLine{-LpLine::no_bound, 0});
      row.add(first_hire_ + network_->segments[rest.later].team, -1);
      for (int c = 0; c < count_of(columns_); ++c)
        row.add(first_duty_ + c, relaxation_->counts(rest, columns_[c]) ? 1 : 0);
      further_.push_back({true, relaxation_->rests().size()});
      relaxation_->add_rest(rest);
    }
    if (rows.empty()) return true;
    lp_.add_rows(rows);
  }
  return false;
}

void Master::thin_out() {
  const auto kept = static_cast<std::size_t>(tuning::idle_columns_a_row * first_further_row_) +
                    tuning::idle_columns_at_least;
  std::vector<std::pair<double, int>> idle;
  for (int c = 0; c < count_of(columns_); ++c) {
    if (!lp_.is_basic(first_duty_ + c))
      idle.emplace_back(std::abs(lp_.reduced_gain(first_duty_ + c)), c);
  }
  if (idle.size() <= 2 * kept) return;
  std::ranges::sort(idle);
  std::vector<int> dropped;
  for (const auto& [loss, c] : std::span(idle).subspan(kept)) {
    dropped.push_back(first_duty_ + c);
    columns_[c].seats.clear();
  }
  lp_.remove_columns(dropped);

  std::erase_if(columns_, [](const Column& column) { return column.seats.empty(); });
}

double Master::tolerance() const { return tuning::reduced_gain_tolerance * scale_; }

// Each gets the sign that its row calls for, which the LP's may miss by its tolerance.
Multipliers Master::multipliers() const {
  Multipliers all{weight_};
  const auto not_negative = [&](int row) { return std::max(0.0, lp_.dual(row) * scale_); };
  for (int r = 0; r < first_segment_row_; ++r) all.of_seat.push_back(-lp_.dual(r) * scale_);
  for (int r = first_segment_row_; r < first_cap_row_; ++r)
    all.of_segment.push_back(not_negative(r));
  for (int r = first_cap_row_; r < first_further_row_; ++r) all.of_cap.push_back(not_negative(r));
  for (int r = first_further_row_; const auto& [is_rest, k] : further_) {
    if (is_rest) {
      all.of_rest.push_back(not_negative(r));
    } else {
      all.of_choice.push_back(relaxation_->choices()[k].is_first
                                  ? -not_negative(r)
                                  : std::max(0.0, -lp_.dual(r) * scale_));
    }
    ++r;
  }
  return all;
}

double Master::reduced_gain(const Column& column) const {
  const LpLine line = line_of(column);
  double gain = line.gain;
  for (std::size_t k = 0; k < line.indices.size(); ++k)
    gain -= line.entries[k] * lp_.dual(line.indices[k]);
  return gain * scale_;
}

bool Master::uses_artificials() const {
  return std::ranges::any_of(
      lp_.values().subspan(first_artificial_, first_duty_ - first_artificial_),
      [](double x) { return x > tuning::integrality_tolerance; });
}

Plan Master::whole_columns() const {
  std::vector<std::vector<const Column*>> whole(network_->segments.size());
  for (std::size_t c = 0; c < columns_.size(); ++c) {
    if (value(c) > 1 - tuning::broken_row_tolerance)
      whole[columns_[c].segment].push_back(&columns_[c]);
  }
  Plan plan;
  for (const Team& team : network_->teams) {
    std::size_t machine = 0;
    for (const int w : team.workers) {
      for (std::int64_t own = 0; own < model_->workers[w].machines; ++own, ++machine) {
        Assignment duty{w};
        for (const int g : team.segments) {
          if (machine < whole[g].size())
            std::ranges::copy(whole[g][machine]->seats, std::back_inserter(duty.seats));
        }
        if (!duty.seats.empty()) plan.push_back(std::move(duty));
      }
    }
  }
  return plan;
}

}  // namespace shiftclass::duties
