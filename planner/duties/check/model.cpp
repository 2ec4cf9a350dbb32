#include "planner/duties/check/model.hpp"

#include <map>
#include <numeric>
#include <tuple>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/sorted.hpp"
#include "planner/rota/duty.hpp"
#include "planner/rules/reduction.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::duties {
namespace {

constexpr int most_places_in_table = 1500;

std::int64_t clamped(const Rational& whole) {
  return std::clamp<Rational>(whole, 0, never).to_integer().value_or(0);
}

void require_few_digits(const Rational& units, const char* of_what) {
  if (units.numerator_bits() <= limits::duty_bits) return;
  throw InputError("the rota",
                   fmt::format("with limits or travel, its {} must be fewer than 2^{} times "
                               "their greatest common divisor; round them",
                               of_what, limits::duty_bits));
}

class ModelBuilder {
 public:
  explicit ModelBuilder(const Rota& rota) : rota_(&rota), paying_(rota) {
    // In SCD each worker becomes one shift, and no job is left out for being worth nothing.
    paying_.instance.problem = Problem::scd;
    reduced_ = rules::reduce_rota(paying_, rules::steps_before("gap"));
    model_.problem = rota.instance.problem;
  }

  Model build() && {
    number_places();
    choose_time_unit();
    choose_value_unit();
    add_seats();
    for (std::size_t w = 0; w < model_.workers.size(); ++w) describe_worker(w);
    add_ways();
    link_workers(model_);
    return std::move(model_);
  }

 private:
  struct Listed {
    int from = 0;
    int to = 0;
    const Trip* trip = nullptr;
  };

  void number_places() {
    for (const JobRules& job : rota_->rules.jobs) {
      for (const std::string* name : {&job.place, &job.end_place})
        places_.try_emplace(*name, static_cast<int>(places_.size()));
    }
    for (const Travel& way : rota_->rules.travel) {
      const auto from = places_.find(way.from);
      const auto to = places_.find(way.to);
      if (from != places_.end() && to != places_.end())
        listed_.push_back({from->second, to->second, &way.trip});
    }
  }

  [[nodiscard]] std::vector<const Trip*> trips() const {
    std::vector<const Trip*> all;
    all.reserve(listed_.size() + 1);
    for (const Listed& way : listed_) all.push_back(way.trip);
    if (rota_->rules.other_travel) all.push_back(&*rota_->rules.other_travel);
    return all;
  }

  // A gap or a trip that is longer than the whole plan has no say in the unit.
  void choose_time_unit() {
    const std::vector<Job>& jobs = rota_->instance.jobs;
    if (jobs.empty()) return;
    origin_ = std::ranges::min(jobs, {}, &Job::start).start;
    span_ = std::ranges::max(jobs, {}, &Job::finish).finish - origin_;
    std::vector<Rational> times;
    for (std::size_t j = 0; j < jobs.size(); ++j)
      times.insert(times.end(), {jobs[j].start - origin_, jobs[j].finish - origin_,
                                 std::min(span_, gap_after(rota_->rules, j))});
    for (const Trip* trip : trips()) times.push_back(std::min(span_, trip->time));
    model_.time_unit = gcd(std::move(times));
    require_few_digits(span_ / model_.time_unit, "times");
  }

  void choose_value_unit() {
    if (model_.problem == Problem::scs) return;
    std::vector<Rational> amounts;
    for (const Job& job : rota_->instance.jobs) {
      if (model_.problem == Problem::mscs) amounts.push_back(abs(job.value));
    }
    Rational total = sum(amounts);
    Rational most_for_a_seat;
    const auto add_cost = [&](const Rational& cost) {
      amounts.push_back(cost);
      most_for_a_seat = std::max(most_for_a_seat, cost);
    };
    for (const Shift& shift : reduced_.target.shifts) {
      if (model_.problem == Problem::scd) add_cost(shift.cost);
    }
    for (const Trip* trip : trips()) add_cost(trip->cost);
    total += most_for_a_seat * (2 * std::max<std::size_t>(1, reduced_.job_of.size()));
    if (total == 0) return;
    model_.value_unit = gcd(std::move(amounts));
    require_few_digits(total / model_.value_unit, "values and costs in all");
  }

  [[nodiscard]] Time rounded_up(const Rational& length) const {
    return clamped((length / model_.time_unit).ceil());
  }
  [[nodiscard]] Time rounded_down(const Rational& length) const {
    return clamped((length / model_.time_unit).floor());
  }
  [[nodiscard]] Time instant(const Rational& time) const { return rounded_up(time - origin_); }
  [[nodiscard]] std::int64_t in_units(const Rational& amount) const {
    return (amount / model_.value_unit).to_integer().value_or(0);
  }

  void add_seats() {
    const bool may_drop = model_.problem == Problem::mscs;
    for (std::size_t j = 0; j < rota_->instance.jobs.size(); ++j)
      model_.jobs.push_back({{},
                             may_drop ? in_units(rota_->instance.jobs[j].value) : 0,
                             !may_drop || rules_of_job(rota_->rules, j).required});
    model_.workers.resize(reduced_.workers.size());
    for (std::size_t s = 0; s < reduced_.job_of.size(); ++s) {
      const std::size_t j = reduced_.job_of[s];
      const Job& job = rota_->instance.jobs[j];
      const JobRules& rules = rules_of_job(rota_->rules, j);
      Seat seat{static_cast<int>(j),
                instant(job.start),
                instant(job.finish),
                instant(job.finish + std::min(span_, gap_after(rota_->rules, j))),
                places_.at(rules.place),
                places_.at(end_place_of(rules))};
      for (const std::size_t shift : reduced_.options[s])
        seat.workers.push_back(static_cast<int>(reduced_.worker_of[shift]));
      length_unit_ = std::gcd(length_unit_, seat.length());
      model_.jobs[j].seats.push_back(static_cast<int>(s));
      model_.seats.push_back(std::move(seat));
    }
    for (const std::size_t s :
         indices_by(model_.seats.size(), [&](auto k) -> auto& { return model_.seats[k].start; })) {
      for (const int w : model_.seats[s].workers)
        model_.workers[w].seats.push_back(static_cast<int>(s));
    }
  }

  // Work comes in multiples of what divides every job's length, so that a cap on it can be rounded
  // down.
  [[nodiscard]] Limit limit_in_units(const WorkLimit& given) const {
    const auto cap = [&](const std::optional<Rational>& most, Time step) {
      return most && *most < span_ ? rounded_down(*most) / step * step : never;
    };
    const auto least = [&](const std::optional<Rational>& time) {
      return rounded_up(std::min(span_, time.value_or(0)));
    };
    Limit limit{given.begin ? instant(*given.begin) : 0,
                given.end ? instant(*given.end) : never,
                cap(given.work, length_unit_),
                never,
                cap(given.spread, 1),
                cap(given.run, length_unit_)};
    if (given.jobs && std::cmp_less(*given.jobs, model_.jobs.size())) limit.jobs = *given.jobs;
    if (limit.run != never) limit.pause = least(given.pause);
    if (limit.end != never) limit.rest = least(given.rest);
    return limit;
  }

  void describe_worker(std::size_t w) {
    const rules::Worker& source = reduced_.workers[w];
    Worker& worker = model_.workers[w];
    worker.name = worker.shift = std::ranges::min(source.shifts);
    if (worker.seats.empty()) return;
    worker.machines = source.machines;
    if (model_.problem == Problem::scd)
      worker.cost = in_units(rota_->instance.shifts[worker.shift].cost);
    for (const std::size_t z : source.shifts) {
      const Shift& shift = rota_->instance.shifts[z];
      if (shift.machines == 0) continue;
      const Time end = std::min(instant(shift.end), rounded_up(span_));
      worker.reaches.emplace_back(
          instant(shift.begin),
          std::max(end, worker.reaches.empty() ? 0 : worker.reaches.back().second));
    }
    std::map<Limit, std::pair<std::size_t, std::size_t>> stated;
    for (const std::size_t z : sorted_unique(source.shifts)) {
      const std::vector<WorkLimit>& own = rules_of_shift(rota_->rules, z).limits;
      for (std::size_t k = 0; k < own.size(); ++k) stated.try_emplace(limit_in_units(own[k]), z, k);
    }
    for (const auto& [limit, origin] : stated) {
      worker.limits.push_back(limit);
      worker.origins.push_back(origin);
    }
  }

  void add_ways() {
    const auto way_of = [&](const Trip& trip) {
      return trip.time >= span_ ? Way{}
                                : Way{rounded_up(trip.time),
                                      model_.problem == Problem::scs ? 0 : in_units(trip.cost)};
    };
    const std::optional<Trip>& other = rota_->rules.other_travel;
    model_.ways = Ways(static_cast<int>(places_.size()), other ? way_of(*other) : Way{});
    for (const Listed& way : listed_) model_.ways.set(way.to, way.from, way_of(*way.trip));
    for (const Listed& way : listed_) model_.ways.set(way.from, way.to, way_of(*way.trip));
    model_.worst_way = model_.ways.worst();
    // The time that a job frees is then enough for the trip that replaces it.
    model_.is_hereditary =
        model_.worst_way.cost == 0 && std::ranges::all_of(model_.seats, [&](const Seat& seat) {
          return model_.worst_way.time <= seat.length();
        });
  }

  const Rota* rota_;
  Rota paying_;
  rules::Reduced reduced_;
  Model model_;
  std::map<std::string_view, int> places_ = {{"", 0}};
  std::vector<Listed> listed_;
  Rational origin_;
  Rational span_;
  Time length_unit_ = 0;
};

}  // namespace

Ways::Ways(int places, Way other) : places_(places), other_(other) {
  for (int from = 0; from < places && places <= most_places_in_table; ++from) {
    for (int to = 0; to < places; ++to) table_.push_back(unlisted(from, to));
  }
}

void Ways::set(int from, int to, Way way) {
  const std::size_t key = (static_cast<std::size_t>(from) * places_) + to;
  (table_.empty() ? listed_[key] : table_[key]) = way;
}

void Ways::multiply_costs(std::int64_t factor) {
  other_.cost *= factor;
  for (Way& way : table_) way.cost *= factor;
  for (auto& [key, way] : listed_) way.cost *= factor;
}

Way Ways::worst() const {
  Way worst = table_.empty() ? other_ : Way{0, 0};
  const auto take = [&](const Way& way) {
    worst = {std::max(worst.time, way.time), std::max(worst.cost, way.cost)};
  };
  std::ranges::for_each(table_, take);
  for (const auto& [key, way] : listed_) take(way);
  return worst;
}

Model duty_model(const Rota& rota) { return ModelBuilder(rota).build(); }

Worker& add_copy(Model& model, int worker) {
  Worker copy = model.workers[worker];
  copy.name = limits::shifts + model.workers.size();
  for (std::size_t k = 0; k < copy.origins.size(); ++k) copy.origins[k] = {copy.name, k};
  return model.workers.emplace_back(std::move(copy));
}

void link_workers(Model& model) {
  for (Seat& seat : model.seats) seat.workers.clear();
  for (int w = 0; w < std::ssize(model.workers); ++w) {
    Worker& worker = model.workers[w];
    worker.machines = std::min(worker.machines, std::ssize(worker.seats));
    if (worker.machines == 0) worker.seats.clear();
    for (const int s : worker.seats) model.seats[s].workers.push_back(w);
  }
  std::vector<bool> is_wished(model.workers.size());
  for (const Seat& seat : model.seats) {
    if (seat.wish >= 0) is_wished[seat.wish] = true;
  }
  const auto traits = [](const Worker* worker) {
    return std::tie(worker->cost, worker->seats, worker->limits, worker->reaches);
  };
  const auto before = [&](const Worker* x, const Worker* y) { return traits(x) < traits(y); };
  std::map<const Worker*, int, decltype(before)> first(before);
  for (int w = 0; w < std::ssize(model.workers); ++w)
    model.workers[w].twin =
        is_wished[w] ? w : first.try_emplace(&model.workers[w], w).first->second;
}

}  // namespace shiftclass::duties
