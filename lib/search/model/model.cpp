#include "lib/search/model/model.hpp"

#include <numeric>

#include "lib/model/limits.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::search {

void scale_to_steps(Model& model) {
  std::vector<Rational> amounts;
  for (const JobClass& job_class : model.classes) amounts.push_back(job_class.value);
  for (const ModelShift& shift : model.shifts) amounts.push_back(shift.cost);
  const Rational step = gcd(std::move(amounts));
  if (step == 0) return;
  if (step.denominator().numerator_bits() > limits::common_denominator_digits * 10 / 3) {
    throw InputError("instance",
                     "the values or costs that compete with each other have a common denominator "
                     "past the limit of " +
                         std::to_string(limits::common_denominator_digits) + " digits");
  }
  model.step = step;
  for (JobClass& job_class : model.classes) job_class.value /= step;
  for (ModelShift& shift : model.shifts) shift.cost /= step;
}

std::int64_t objective_bits(const Model& model) {
  std::int64_t bits = 0;
  for (const JobClass& job_class : model.classes)
    bits = std::max(bits, job_class.value.numerator_bits());
  for (const ModelShift& shift : model.shifts) bits = std::max(bits, shift.cost.numerator_bits());
  return bits;
}

std::vector<int> loads_of(const Model& model, const Counts& counts) {
  std::vector<int> loads(model.rows.size() + 1);
  for (std::size_t o = 0; o < counts.size(); ++o) {
    loads[model.options[o].rows.first] += counts[o];
    loads[model.options[o].rows.last] -= counts[o];
  }
  std::partial_sum(loads.begin(), loads.end(), loads.begin());
  loads.pop_back();
  for (std::size_t r = 0; r < loads.size(); ++r) loads[r] += model.rows[r].forced;
  return loads;
}

std::optional<Rational> objective_of(const Model& model, const Counts& counts) {
  const std::vector<int> loads = loads_of(model, counts);
  Rational objective;
  for (const ModelShift& shift : model.shifts) {
    const int peak =
        *std::max_element(loads.begin() + shift.rows.first, loads.begin() + shift.rows.last);
    if (peak > shift.machines) return std::nullopt;
    objective -= shift.cost * peak;
  }
  if (model.problem != Problem::mscs) return objective;
  for (const JobClass& job_class : model.classes) {
    objective += job_class.value * (job_class.count() - counts[job_class.options.last - 1]);
  }
  return objective;
}

std::vector<std::size_t> jobs_of(const Model& model) {
  std::vector<std::size_t> jobs = model.forced_jobs;
  for (const JobClass& job_class : model.classes)
    jobs.insert(jobs.end(), job_class.jobs.begin(), job_class.jobs.end());
  std::ranges::sort(jobs);
  return jobs;
}

bool is_well_formed(const Model& model) {
  for (int o = 0; std::cmp_less(o, model.options.size()); ++o) {
    const auto& [job_class, shift, rows] = model.options[o];
    const Range siblings = model.classes[job_class].options;
    const bool drops = model.problem == Problem::mscs && o + 1 == siblings.last;
    if (siblings.size() < 2 || o < siblings.first || o >= siblings.last ||
        drops != (shift == nowhere))
      return false;
    if (!drops && (rows.size() < 1 || model.rows[rows.first].shift != shift ||
                   model.rows[rows.last - 1].shift != shift))
      return false;
  }
  const auto place = [](const Row& row) { return std::pair(row.shift, row.gap); };
  return std::ranges::is_sorted(model.rows, {}, place) &&
         std::ranges::all_of(model.rows, [&](const Row& row) {
           return row.forced <= model.shifts[row.shift].machines;
         });
}

bool gives_each_job_an_option(const Model& model, const Counts& counts) {
  const auto is_shared_out = [&](const JobClass& job_class) {
    const auto [first, last] = job_class.options;
    return std::reduce(counts.begin() + first, counts.begin() + last) == job_class.count();
  };
  return counts.size() == model.options.size() &&
         std::ranges::all_of(counts, [](int count) { return count >= 0; }) &&
         std::ranges::all_of(model.classes, is_shared_out);
}

}  // namespace shiftclass::search
