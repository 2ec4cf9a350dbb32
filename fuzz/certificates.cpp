// The checker accepts no false claim, however its certificate is changed.
#include "fuzz/any_instance.hpp"
#include "fuzz/truth.hpp"
#include "verify/claims/forgeries.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  using namespace verify;
  Draw draw = draw_from(bytes);
  const Instance instance =
      any_instance(draw, draw.one_of({Problem::scs, Problem::mscs, Problem::scd}));
  const Answer truth = ask_exhaustive(instance, 20'000);
  const Result honest = solve(instance);
  const std::vector<Certificate> forged =
      forged_certificates(instance, honest.certificate ? *honest.certificate : Certificate{});
  Certificate certificate = draw.among(forged);
  for (int changes = 0; changes < 6; ++changes) {
    for (Result claim : false_claims(instance, honest)) {
      claim.certificate = std::make_shared<const Certificate>(certificate);
      expect_true_if_accepted(instance, claim, truth);
    }
    certificate = damaged(draw, std::move(certificate));
  }
}
