#include "verify/conjecture/hunt.hpp"

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"
#include "verify/conjecture/campaign.hpp"
#include "verify/conjecture/reducer.hpp"

namespace shiftclass {
namespace verify {

Subject Parties::subject(const TargetForm& form) const {
  if (generator && (!decider || !reducer))
    throw InputError("a generator needs both a decider for its problem and the reducer to test");
  if (!generator && decider.has_value() == reducer.has_value())
    throw InputError("give a decider or a reducer; both go together only with a generator");
  return reducer ? reducer_subject(*reducer, form, decider) : decider_subject(*decider);
}

OwnGenerator Parties::own_generator() const {
  if (!generator) return {};
  return [party = *generator](std::uint64_t seed, int size) {
    OwnInstance made;
    party.ask(made, fmt::format(R"({{"seed":{},"size":{}}})", seed, size),
              [&](const Json&, const std::string& text) { made.text = trimmed(text); });
    return made;
  };
}

std::string form_in_words(const TargetForm& form) {
  std::string text = form.onto ? " on " + to_string(*form.onto) : "";
  if (form.equal_values) text += form.onto ? " with equal values" : " in mscs with equal values";
  if (form.equal_costs) text += form.onto ? " with equal costs" : " in scd with equal costs";
  return text.empty() ? "" : " lands" + text + " and";
}

namespace {

Campaign run_hunt(const std::string& claim, const Subject& subject, const Hunt& hunt,
                  const OwnGenerator& generator = {}) {
  const Cases cases(hunt, campaign_format, generator);
  const bool is_on_one_set = is_about_shifts(hunt.problem) && hunt.sets.size() == 1;
  const std::string where = is_on_one_set ? " on " + to_string(hunt.sets.front()) : "";
  Campaign campaign = new_campaign(
      fmt::format("{} {}{}, seed {}", claim, problem_in_words(hunt.problem), where, hunt.seed),
      cases);
  advance(campaign, cases, subject, [&](const Campaign& state) {
    if (hunt.progress) hunt.progress(state.done(), state.size());
    return true;
  });
  return campaign;
}

HuntReport report_of(const Campaign& campaign) {
  return {campaign.counterexample, campaign.counterexample ? "" : campaign.covered(),
          campaign.verdict(), campaign.warnings(), campaign.text()};
}

HuntReport report_unless_weak(const Campaign& campaign) {
  if (const std::string weakness = campaign.weakness(); !weakness.empty())
    throw InputError(weakness + ": " + campaign.covered());
  return report_of(campaign);
}

std::string reducer_claim(const Hunt& hunt) {
  return "the reducer" + form_in_words(hunt.target) + " preserves the answer of";
}

}  // namespace
}  // namespace verify

HuntReport refute(const Reduction& reduction, const Hunt& hunt) {
  using namespace verify;
  return report_unless_weak(
      run_hunt(reducer_claim(hunt), reduction_subject(reduction, hunt.target), hunt));
}

HuntReport refute(const std::function<Result(const AnyInstance&)>& decider, const Hunt& hunt) {
  using namespace verify;
  return report_unless_weak(run_hunt("the decider solves", decider_subject(decider), hunt));
}

HuntReport refute_programs(const Programs& programs, const Hunt& hunt) {
  using namespace verify;
  const auto party = [](const Programs::Answering& answering, const char* name) {
    return answering ? std::optional(Party(answering, name)) : std::nullopt;
  };
  const Parties parties{party(programs.decider, "the decider"),
                        party(programs.reducer, "the reducer"),
                        party(programs.generator, "the generator")};
  return report_of(run_hunt(programs.reducer ? reducer_claim(hunt) : "the decider solves",
                            parties.subject(hunt.target), hunt, parties.own_generator()));
}

}  // namespace shiftclass
