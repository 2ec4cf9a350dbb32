#include "lib/search/model/time_slices.hpp"

#include <span>

#include "lib/model/sorted.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {

std::vector<int> time_slices(const Model& model) {
  std::vector<std::size_t> options(model.shifts.size());
  for (const Option& option : model.options) {
    if (option.shift != nowhere) ++options[option.shift];
  }
  const std::vector<std::size_t> order = indices_by(
      options.size(), [&](std::size_t z) { return model.rows[model.shifts[z].rows.first].gap; });
  for (std::size_t size = tuning::slice_options;
       tuning::fewest_slices * size < model.options.size(); size *= 2) {
    std::vector<int> slices(options.size());
    std::size_t before = 0;
    for (const std::size_t z : order)
      slices[z] = static_cast<int>(std::exchange(before, before + options[z]) / size);
    const auto is_split = [&](const JobClass& job_class) {
      const std::span own(model.options.data() + job_class.options.first, job_class.options.size());
      return std::ranges::any_of(own, [&](const Option& option) {
        return option.shift != nowhere && slices[option.shift] != slices[own[0].shift];
      });
    };
    if (tuning::classes_per_split_class * std::ranges::count_if(model.classes, is_split) <
        std::ssize(model.classes))
      return slices;
  }
  return {};
}

}  // namespace shiftclass::search
