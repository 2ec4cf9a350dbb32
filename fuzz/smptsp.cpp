// A benchmark file is refused, or gives a valid instance that survives JSON. A small one is solved.
#include "lib/io/smptsp.hpp"

#include "fuzz/target.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/solve.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  const auto instance = unless_refused([&] { return parse_smptsp(bytes, "file"); });
  if (!instance) return;
  validate(*instance);
  expect(parse_problem(to_json(*instance)) == AnyProblem(*instance),
         "an instance changes when it is written");
  if (instance->jobs.size() > 12) return;
  expect(solve(*instance).status != Status::unknown, "a small instance is left undecided");
}
