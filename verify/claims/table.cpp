#include "lib/polynomial/dichotomy.hpp"
#include "reductions/toolkit.hpp"
#include "verify/claims/claims.hpp"
#include "verify/claims/duty_claims.hpp"

namespace shiftclass::verify {

std::vector<Claim> ordinary_claims() {
  std::vector<Claim> claims;
  for (const Reduction& reduction : reductions()) claims.push_back(reduction_claim(reduction));
  for (const std::string& name : reduction::names_with_arguments())
    claims.push_back(reduction_claim(reduction_named(name)));
  // Those of the table that begin with hard- are chains too.
  for (const char* chain :
       {"lemma8+lemma3+lemma2", "lemma4+lemma3+lemma6", "theorem11-iii+lemma3+machine-sets",
        "cut+lemma9", "circular-arcs+lemma4+machine-sets"}) {
    claims.push_back(reduction_claim(reduction_named(chain)));
    claims.back().usual_cases = 60;
  }
  for (const char* gadget : {"lemma7", "lemma12", "sat-equal-values", "clique-equal-values"})
    claims.push_back(large_gadget_claim(reduction_named(gadget)));
  for (const std::string& family : solver_families()) claims.push_back(solver_claim(family));
  claims.push_back(seam_claim(join_at_seam));
  claims.push_back(schedule_checker_claim(check));
  claims.push_back(certificate_checker_claim(check));
  for (std::size_t rule = 0; rule < rule_names.size(); ++rule)
    claims.push_back(rule_claim(static_cast<Rule>(rule)));
  claims.push_back(rota_checker_claim(check_rota));
  for (std::size_t rule = 0; rule < newer_rule_names.size(); ++rule)
    claims.push_back(newer_rule_claim(static_cast<NewerRule>(rule)));
  claims.insert(claims.end(), {duty_tree_claim(), best_duty_claim(), duty_checker_claim()});
  claims.push_back(validation_claim([](const Instance& instance) { validate(instance); }));
  claims.push_back(classification_claim());
  return claims;
}

}  // namespace shiftclass::verify
