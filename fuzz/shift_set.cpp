// A set is refused, or survives being written, and is classified as its canonical form is.
#include "fuzz/target.hpp"
#include "shiftclass/classify.hpp"
#include "shiftclass/reduction.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  unless_refused([&] { return reduction_named(bytes); });
  const auto shifts = unless_refused([&] { return parse_shift_set(bytes); });
  if (!shifts) return;
  expect(parse_shift_set(to_string(*shifts)) == *shifts, "a set changes when it is written");
  expect(classify(*shifts).scs_reason == classify(canonical_form(*shifts)).scs_reason,
         "equivalent sets are classified apart");
}
