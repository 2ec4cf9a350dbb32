// Two reductions of one's own from SCS(S3) to SCS(S4), and a hunt for a counterexample to each.
#include <iostream>

#include <shiftclass/conjecture.hpp>
#include <shiftclass/io.hpp>

namespace {

using namespace shiftclass;

Reduction to_s4(bool with_dummies) {
  const auto map = [with_dummies](const AnyInstance& source) {
    Instance target = std::get<Instance>(source);
    const auto jobs = std::ssize(target.jobs);
    for (Shift& shift : target.shifts) {
      const Rational end = shift.begin + 12;
      shift.machines = std::min(shift.machines, jobs);
      if (with_dummies && shift.end < end)
        target.jobs.insert(target.jobs.end(), shift.machines, {"", shift.end, end});
      shift.end = end;
    }
    return target;
  };
  return {.name = with_dummies ? "with dummy jobs" : "without dummy jobs",
          .sources = {Problem::scs},
          .map = map};
}

}  // namespace

int main() try {
  for (const Reduction& reduction : {to_s4(false), to_s4(true)}) {
    const HuntReport report =
        refute(reduction, {.problem = Problem::scs, .sets = {paper_set(3)}, .cases = 2'000});
    if (const auto& found = report.counterexample) {
      std::cout << reduction.name << ": refuted, since " << found->fault << '\n'
                << to_json(found->instance) << '\n';
    } else {
      std::cout << reduction.name << ": unrefuted on " << report.covered << '\n';
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
