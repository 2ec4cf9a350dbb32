// Claims about what is valid, and about G(S).
#include "shiftclass/classify.hpp"
#include "shiftclass/error.hpp"
#include "verify/claims/claims.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

bool is_scheduling(const AnyProblem& instance) {
  return std::holds_alternative<Instance>(instance);
}

std::vector<std::pair<std::string, Instance>> broken_copies(const Instance& instance) {
  std::vector<std::pair<std::string, Instance>> broken;
  const auto copy = [&](const char* fault) -> Instance& {
    return broken.emplace_back(fault, instance).second;
  };
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) {
    copy("a job that finishes as it starts").jobs[j].finish = instance.jobs[j].start;
    copy("a job that finishes before it starts").jobs[j].finish = instance.jobs[j].start - 1;
  }
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    copy("a shift that ends as it begins").shifts[z].end = instance.shifts[z].begin;
    copy("a negative count of machines").shifts[z].machines = -1;
    if (instance.problem == Problem::scd) copy("a negative cost").shifts[z].cost = -1;
  }
  return broken;
}

bool joined(const Interval& x, const Interval& y) {
  return std::max(x.begin, y.begin) < std::min(x.end, y.end) && x.begin != y.begin &&
         x.end != y.end;
}

bool is_triangle(const ShiftSet& s, std::size_t x, std::size_t y, std::size_t z) {
  return joined(s[x], s[y]) && joined(s[y], s[z]) && joined(s[x], s[z]);
}

bool has_a_triangle(const ShiftSet& shifts) {
  const std::size_t n = shifts.size();
  bool found = false;
  for (std::size_t k = 0; k < n * n * n; ++k)
    found = found || is_triangle(shifts, k % n, k / n % n, k / n / n);
  return found;
}

bool finds_the_maximal_triangle(const ShiftSet& shifts) {
  const auto lies_in_another = [&](const Interval& x) {
    return std::ranges::any_of(
        shifts, [&](const Interval& y) { return y != x && y.begin <= x.begin && x.end <= y.end; });
  };
  ShiftSet maximal = shifts;
  std::erase_if(maximal, lies_in_another);
  const auto found = maximal_triangle(shifts);
  if (!found) return !has_a_triangle(maximal);
  return is_triangle(shifts, (*found)[0], (*found)[1], (*found)[2]) &&
         std::ranges::none_of(*found, [&](std::size_t z) { return lies_in_another(shifts[z]); });
}

Finding test_classification(const ShiftSet& shifts) {
  const std::size_t n = shifts.size();
  bool has_edge = false;
  for (std::size_t k = 0; k < n * n; ++k)
    has_edge = has_edge || joined(shifts[k % n], shifts[k / n]);
  const bool has_triangle = has_a_triangle(shifts);
  bool bipartite = false;
  for (std::size_t red = 0; !bipartite && red < (std::size_t{1} << n); ++red) {
    bipartite = true;
    for (std::size_t k = 0; bipartite && k < n * n; ++k) {
      bipartite =
          !joined(shifts[k % n], shifts[k / n]) || (((red >> (k % n)) ^ (red >> (k / n))) & 1) == 1;
    }
  }
  const auto [reason, edge, triangle, pieces] = classify(shifts);
  if (has_edge != (edge && joined(shifts[(*edge)[0]], shifts[(*edge)[1]])) ||
      has_edge != edge.has_value())
    return {.fault = "the edge is wrong"};
  if (has_triangle !=
      (triangle && is_triangle(shifts, (*triangle)[0], (*triangle)[1], (*triangle)[2])))
    return {.fault = "the triangle is wrong"};
  if (has_triangle != (reason == ScsReason::triangle) ||
      bipartite != (reason == ScsReason::bipartite))
    return {.fault = "the reason is wrong"};
  if (!finds_the_maximal_triangle(shifts))
    return {.fault = "the triangle of maximal shifts is wrong"};
  return {has_triangle ? Outcome::no : Outcome::yes};
}

}  // namespace

Claim validation_claim(const std::function<void(const Instance&)>& validator) {
  const auto generate = [](Draw& draw, std::size_t) {
    return small_instance(draw, {draw.one_of({Problem::scs, Problem::scd})});
  };
  const auto test = [validator](const AnyProblem& any) -> Finding {
    validator(std::get<Instance>(any));
    for (const auto& [fault, broken] : broken_copies(std::get<Instance>(any))) {
      try {
        validator(broken);
      } catch (const InputError&) {
        continue;
      }
      return {.fault = "a copy with " + fault + " is accepted"};
    }
    const Answer answer = ask_exhaustive(any, 100'000'000);
    return {outcome_of(any, answer.status, answer.value)};
  };
  return {"validation", balanced(generate), test, is_scheduling};
}

Claim classification_claim() {
  const auto generate = [](Draw& draw, std::size_t index) {
    ShiftSet shifts = triangle_free_shifts(draw, draw.between(1, 10));
    for (int tries = 0; index % 2 == 1 && tries < 30 && !classify(shifts).triangle; ++tries)
      shifts = random_shifts(draw, draw.between(3, 10));
    Instance instance;
    for (const Interval& shift : shifts) {
      instance.shifts.push_back({"", shift.begin, shift.end, 1});
    }
    return instance;
  };
  const auto test = [](const AnyProblem& any) {
    return test_classification(shift_set_of(std::get<Instance>(any)));
  };
  const auto admits = [](const AnyProblem& any) {
    return is_scheduling(any) && std::get<Instance>(any).shifts.size() <= 20;
  };
  return {"classify", generate, test, admits, 2'000};
}

}  // namespace shiftclass::verify
