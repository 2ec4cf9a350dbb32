// Every method that applies agrees with the exhaustive oracle.
#include "fuzz/any_instance.hpp"
#include "fuzz/target.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/solve.hpp"
#include "verify/oracles/oracles.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  verify::Draw draw = draw_from(bytes);
  const Instance instance =
      any_instance(draw, draw.one_of({Problem::scs, Problem::scs, Problem::mscs, Problem::scd,
                                      Problem::preemptive_scs}));
  const verify::Answer truth = verify::ask_exhaustive(instance, 20'000);
  if (truth.status == Status::unknown) return;
  for (const Method& method : methods()) {
    if (method.name == "dynamic-programme" && instance.jobs.size() * instance.shifts.size() > 40)
      continue;  // Too slow.
    const auto result = unless_refused([&] { return solve(instance, {.method = method.name}); });
    expect(!result || (result->status == truth.status && result->value == truth.value),
           method.name + " is wrong on " + to_json(instance));
  }
}
