#include "verify/conjecture/source_cases.hpp"

#include <fmt/core.h>

#include "verify/conjecture/drawn_cases.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

std::uint64_t count_of_size(const std::variant<FormulasOfSize, GraphsOfSize>& size) {
  return std::visit([](const auto& sources) { return sources.count(); }, size);
}

}  // namespace

SourceCases::SourceCases(const Hunt& hunt) : hunt_(&hunt) {
  const int last = hunt.problem == Problem::sat ? 19 : std::min(9, DrawnCases::most_of(hunt));
  for (; reach_ < last; ++reach_) {
    const auto more = sizes_of_level(reach_ + 1);
    std::uint64_t total = small_count_;
    for (const auto& size : more) total += count_of_size(size);
    if (2 * total > hunt.cases) break;
    small_count_ = total;
    sizes_.insert(sizes_.end(), more.begin(), more.end());
  }
}

// The level of a graph is its vertices. That of a formula is its variables times its clauses, or
// either of them if the other is 0.
std::vector<std::variant<FormulasOfSize, GraphsOfSize>> SourceCases::sizes_of_level(
    int level) const {
  if (hunt_->problem != Problem::sat) return {GraphsOfSize{hunt_->problem, level}};
  std::vector<std::variant<FormulasOfSize, GraphsOfSize>> sizes;
  for (int n = 0; n <= std::min(level, DrawnCases::most_of(*hunt_)); ++n) {
    for (int m = 0; m <= level; ++m) {
      if (std::max({n * m, n, m}) == level) sizes.emplace_back(FormulasOfSize{n, m});
    }
  }
  return sizes;
}

AnyProblem SourceCases::small(std::uint64_t number) const {
  auto size = sizes_.begin();
  for (; number >= count_of_size(*size); ++size) number -= count_of_size(*size);
  return std::visit([&](const auto& sources) -> AnyProblem { return sources.at(number); }, *size);
}

AnyProblem SourceCases::drawn(Draw& draw, std::uint64_t turn) const {
  const int limit = DrawnCases::most_of(*hunt_);
  const int most = turn % 20 == 19 ? std::max(DrawnCases::grown(*hunt_, turn), modest + 1) : modest;
  const int size = most > modest ? draw.between(modest + 1, most) : draw.between(2, modest);
  return near_miss_source(draw, hunt_->problem, std::min(size, limit));
}

std::string SourceCases::coverage() const {
  if (reach_ < 1) return "random near misses";
  if (hunt_->problem != Problem::sat)
    return fmt::format("every graph of up to {} vertices, with every k; and random near misses",
                       reach_);
  return fmt::format(
      "every formula whose variables times clauses are at most {}, with up to {} of the one and {} "
      "of the other; and random near misses",
      reach_, std::min(reach_, DrawnCases::most_of(*hunt_)), reach_);
}

}  // namespace shiftclass::verify
