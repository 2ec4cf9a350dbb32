// An instance is refused, or survives being written and read. A small one is solved too.
#include "fuzz/target.hpp"
#include "lib/io/encoding.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  const auto instance =
      unless_refused([&] { return parse_instance(decode_text(std::string(bytes), "")); });
  if (!instance) return;
  expect(parse_instance(to_json(*instance)) == *instance, "an instance changes when it is written");
  if (size_of(*instance).jobs > 8) return;
  const auto result = unless_refused([&] { return solve_any(*instance); });
  expect(
      !result || check_any(*instance, parse_result(to_json(*result, *instance), *instance)).valid,
      "a stored result fails its check");
}
