// What the reductions share.
//
// An instance map is a template in its number type, so that the proofs run the very code that
// ships on Z3 terms. A comparison may then be symbolic: `choose` builds one term of both cases,
// whereas an `if` makes the prover follow each in turn. `known` is for a number that must be a
// constant, such as an endpoint of S3.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "lib/model/fit.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::reduction {

template <class Then, class Otherwise>
Rational choose(bool condition, Then then, Otherwise otherwise) {
  return condition ? then() : otherwise();
}

inline const Rational& known(const Rational& x) { return x; }

template <class Number>
Number larger(const Number& x, const Number& y) {
  return choose(x < y, [&] { return y; }, [&] { return x; });
}

template <class Number>
Number smaller(const Number& x, const Number& y) {
  return choose(x < y, [&] { return x; }, [&] { return y; });
}

/// value_after(k), where `is_past` holds for just the first k of the breaks first to last - 1.
template <class Number, class IsPast, class ValueAfter>
Number piecewise(std::size_t first, std::size_t last, const IsPast& is_past,
                 const ValueAfter& value_after) {
  if (first == last) return value_after(first);
  const std::size_t middle = (first + last) / 2;
  return choose(
      is_past(middle), [&] { return piecewise<Number>(middle + 1, last, is_past, value_after); },
      [&] { return piecewise<Number>(first, middle, is_past, value_after); });
}

template <class Number>
Interval interval_of(const BasicShift<Number>& shift) {
  return {known(shift.begin), known(shift.end)};
}

template <class Number>
ShiftSet intervals_of(const BasicInstance<Number>& instance) {
  ShiftSet shifts;
  for (const auto& shift : instance.shifts) shifts.push_back(interval_of(shift));
  return shifts;
}

/// The endpoints of the shifts, in order and without repeats, and each shift as two ranks in them.
template <class Number>
struct Endpoints {
  explicit Endpoints(const BasicInstance<Number>& instance) {
    const auto before = [](const Number& x, const Number& y) { return static_cast<bool>(x < y); };
    for (const auto& shift : instance.shifts) times.insert(times.end(), {shift.begin, shift.end});
    std::sort(times.begin(), times.end(), before);
    times.erase(std::unique(times.begin(), times.end(), std::not_fn(before)), times.end());
    const auto rank = [&](const Number& time) {
      return std::lower_bound(times.begin(), times.end(), time, before) - times.begin();
    };
    for (const auto& shift : instance.shifts) ranks.push_back({rank(shift.begin), rank(shift.end)});
  }

  [[nodiscard]] const Number& time_at(const Rational& rank) const {
    return times[rank.to_integer().value_or(0)];
  }

  std::vector<Number> times;
  ShiftSet ranks;
};

/// With M_z <= J, as the paper assumes, so that no number of dummy jobs grows with a count.
template <class Number>
BasicInstance<Number> with_usable_machines(BasicInstance<Number> instance) {
  for (std::size_t z = 0; z < instance.shifts.size(); ++z)
    instance.shifts[z].machines = usable_machines(instance, z);
  return instance;
}

/// B and E: one before and one after every time.
template <class Number>
std::pair<Number, Number> horizon_of(const BasicInstance<Number>& instance) {
  Number first = 0;
  Number last = 0;
  bool any = false;
  const auto include = [&](const Number& from, const Number& to) {
    first = any ? smaller(first, from) : from;
    last = any ? larger(last, to) : to;
    any = true;
  };
  for (const auto& shift : instance.shifts) include(shift.begin, shift.end);
  for (const auto& job : instance.jobs) include(job.start, job.finish);
  return {first - 1, last + 1};
}

/// V, the value of a dummy job. It must exceed the sum of the positive values: the plain sum is not
/// enough once a value is negative.
template <class Number>
Number dummy_value(const BasicInstance<Number>& instance) {
  std::vector<Number> terms = {1};
  for (const auto& job : instance.jobs) terms.push_back(larger(job.value, Number(0)));
  return sum(std::move(terms));
}

/// A function of one kind of source as a function of any.
template <class Source, class Function>
auto from(Function function) {
  return [function = std::move(function)](const AnyProblem& source, const auto&... rest) {
    return function(std::get<Source>(source), rest...);
  };
}

/// Throws InputError if V is past the limit on digits, before it is copied into each dummy job.
void require_short_dummy_value(const Instance& source);

/// The result's schedule, with the machines that each shift uses numbered 1, 2, ...
Schedule compact_schedule(const Result& result);

/// The solution maps of a reduction that keeps each job and shift at its index, and adds no job.
Reduction keeping_schedules(Reduction reduction);

/// What follows the colon in a name.
struct Argument {
  std::optional<std::string> text{};
  std::function<ShiftSet(std::string_view)> read_set{};

  [[nodiscard]] std::optional<ShiftSet> set() const {
    return text ? std::optional(read_set(*text)) : std::nullopt;
  }
  [[nodiscard]] std::optional<Rational> time() const {
    return text ? std::optional(Rational::parse(*text)) : std::nullopt;
  }
};

/// The names in a chain, each with its argument.
std::vector<std::string_view> steps_of(std::string_view chain);

/// Throws InputError unless the source is valid and in the reduction's domain.
void require_domain(const Reduction& reduction, const AnyProblem& source);

/// One for each row of the table that takes an argument and is no chain, to be tested and proved.
std::vector<std::string> names_with_arguments();

/// Whether the table has a reduction of this name, or of the first name in this chain.
bool is_known(std::string_view name);

}  // namespace shiftclass::reduction
