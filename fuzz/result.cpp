// An instance and a result for it. The result is refused or survives being written, and if the
// checker accepts it, it is true.
#include "fuzz/target.hpp"
#include "fuzz/truth.hpp"
#include "shiftclass/io.hpp"
#include "verify/conjecture/campaign.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  if (const auto campaign = unless_refused([&] { return verify::parse_campaign(bytes, ""); })) {
    expect(to_json(verify::parse_campaign(to_json(*campaign), "")) == to_json(*campaign),
           "a campaign changes when it is written");
  }
  const auto files = two_files(bytes);
  const auto instance = unless_refused([&] { return parse_problem(files.first); });
  if (!instance) return;
  const auto result = unless_refused([&] { return parse_result(files.second, *instance); });
  if (!result) return;
  const std::string written = to_json(*result, *instance);
  expect(to_json(parse_result(written, *instance), *instance) == written,
         "a result changes when it is written");
  expect_true_if_accepted(*instance, *result, verify::ask_exhaustive(*instance, 20'000));
}
