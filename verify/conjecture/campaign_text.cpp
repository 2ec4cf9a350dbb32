// What a campaign has come to, in words.
#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "verify/conjecture/campaign.hpp"

namespace shiftclass::verify {
namespace {

std::string refutation_text(const Counterexample& found, bool is_fully_shrunk) {
  const bool is_own = problem_of(found.source) == Problem::own;
  const char* confirmation =
      is_own ? "That takes the decider's word for the source, and Z3 confirms the target's answer."
             : "Z3 confirms it.";
  if (!found.is_confirmed)
    confirmation = "That rests on the solver's checked answers alone, since Z3 did not finish.";
  std::string text = fmt::format("On this instance {}. {}\n{}\n", printable(found.fault),
                                 confirmation, printable(line_of(found.source)));
  if (is_own) return text + "It is as the generator made it, and is not shrunk.\n";
  if (is_fully_shrunk) return text;
  return text +
         "It may have parts to spare: --shrink-time, its size or a signal stopped the shrinking.\n";
}

}  // namespace

std::string Campaign::verdict() const {
  if (counterexample) return "refuted";
  if (!is_over()) return "unfinished";
  if (tally.decided() == 0 || tally.decided() < tally.undecided) return "undecided";
  const std::uint64_t rarer = is_two_sided ? std::min(tally.yes, tally.no) : tally.yes;
  // A shard may be small, and the merged report is held to it.
  const bool is_one_sided =
      shards == 1 && rarer * rarest_outcome < tally.decided() + tally.undecided;
  return is_one_sided ? "vacuous" : "unrefuted";
}

std::string Campaign::weakness() const {
  if (verdict() == "vacuous")
    return fmt::format("hardly any case that was decided is a {}",
                       is_two_sided && tally.no < tally.yes ? "no" : "yes");
  if (verdict() != "undecided") return {};
  return tally.decided() == 0 ? "no case was decided" : "most cases were left undecided";
}

std::string Campaign::covered() const {
  std::string text =
      fmt::format("{} ({} yes, {} no", counted(tally.decided(), "case"), tally.yes, tally.no);
  if (format > 1) text += fmt::format("; the largest of size {}", tally.largest);
  if (tally.undecided > 0) text += fmt::format("; {} more were left undecided", tally.undecided);
  if (tally.outside > 0)
    text += fmt::format("; {} more are outside the precondition", tally.outside);
  if (tally.decided() < done()) return text + ")";
  const std::string share = shards > 1 ? fmt::format("shard {} of {} of: ", shard, shards) : "";
  return fmt::format("{}): {}{}", text, is_over() ? share : "the first of: ", coverage);
}

std::vector<std::string> Campaign::warnings() const {
  if (counterexample || !has_stopped_growing(tally)) return {};
  return {
      "the targets do not grow with the source. A reducer that solves the source itself, and "
      "answers with a fixed yes or no, keeps every answer and shows no hardness"};
}

std::string Campaign::text() const {
  std::string text = fmt::format("{}: {}\n", verdict(), printable(claim));
  if (counterexample) return text + refutation_text(*counterexample, is_fully_shrunk);
  text += fmt::format("Covered {}.\n", printable(covered()));
  if (tally.mapped > 0)
    text +=
        fmt::format("The reducer's maps were right on {}.\n", counted(tally.mapped, "solution"));
  text += growth_text(tally);
  for (const std::string& warning : warnings()) text += "Warning: " + warning + ".\n";
  const std::string doubt = weakness();
  return text + (doubt.empty() ? "That is evidence, and settles nothing beyond these cases.\n"
                               : "That is no evidence: " + doubt + ".\n");
}

}  // namespace shiftclass::verify
