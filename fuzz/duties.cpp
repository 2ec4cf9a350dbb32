// With limits and travel the solver has the oracle's answer, and the checker proves no bound beyond
// that, however the certificate is changed.
#include "fuzz/any_instance.hpp"
#include "fuzz/target.hpp"
#include "planner/rota/duty_certificate.hpp"
#include "verify/generators/duty_rotas.hpp"
#include "verify/oracles/duty_oracle.hpp"

namespace shiftclass {
namespace {

void damage(verify::Draw& draw, const Rota& rota, std::vector<DutyNode>& tree) {
  const auto number = [&] {
    return Rational(draw.between(-9, 9), draw.between(1, 3)) *
           Rational::power_of_two(draw.one_of({0, 0, 20, 61}));
  };
  const auto at = static_cast<std::ptrdiff_t>(draw.below(tree.size()));
  DutyLeaf& leaf = tree[at].leaf;
  const std::size_t shift = draw.below(rota.instance.shifts.size());
  const std::size_t seat = draw.below(rota.instance.jobs.size());
  switch (draw.below(5)) {
    case 0:
      leaf.weight = number();
      break;
    case 1:
      leaf.prices.resize(rota.instance.jobs.size());
      leaf.prices[seat] += number();
      break;
    case 2:
      leaf.relaxed.push_back({shift, draw.below(3), number(), number(), draw.percent(50)});
      break;
    case 3:
      leaf.multipliers.push_back(number());
      break;
    default:
      DutyBranch branch{.shifts = {shift}, .at_most = draw.between(-1, 2)};
      if (draw.percent(70)) branch.seat = seat;
      if (draw.percent(30)) branch.next = draw.below(rota.instance.jobs.size());
      const DutyNode copy{.leaf = leaf};
      tree.insert(tree.begin() + at, {DutyNode{branch}, copy});
  }
}

}  // namespace
}  // namespace shiftclass

void shiftclass::fuzz(std::string_view bytes) {
  verify::Draw draw = draw_from(bytes);
  const Rota rota = verify::crowded_rota(draw);
  const verify::Answer truth = verify::ask_by_sets(rota);
  const Result result = solve_rota(rota);
  expect(result.status == truth.status && result.value == truth.value,
         "the solver and the oracle differ");
  if (!result.certificate || !result.certificate->duties || !truth.value) return;
  const Rational too_good =
      *truth.value + Rational(rota.instance.problem == Problem::scd ? 1 : -1, 1000);
  DutyCertificate forged = *result.certificate->duties;
  for (int changes = 0; changes < 6; ++changes) {
    damage(draw, rota, forged.tree);
    expect(!check_rota(rota, {.bound = too_good,
                              .certificate = std::make_shared<const Certificate>(wrapped(forged))})
                .valid,
           "a false bound is accepted");
  }
}
