#include <filesystem>
#include <memory>

#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/file_guard.hpp"
#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "lib/io/json_writer.hpp"
#include "lib/model/text.hpp"
#include "lib/structure/census.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/conjecture/campaign.hpp"
#include "verify/conjecture/fingerprint.hpp"

namespace shiftclass::cli {
namespace {

using verify::Campaign;

struct ConjectureArguments {
  Hunt hunt;
  std::string set, onto, decider, reducer, built_in, state, save;
  std::optional<double> timeout = 10;
  std::optional<double> shrinking;
  bool equal_values = false;
  bool equal_costs = false;
  bool has_run = true;
  std::uint64_t shard = 1;
  std::uint64_t shards = 1;
  std::vector<std::string> merge;
  bool json = false;
};

// 0/N is the same shard as N/N, so that shards may be counted from 0 or from 1.
void set_shard(ConjectureArguments& given, const std::string& text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) throw InputError(quote(text) + " is not like 2/8");
  const std::int64_t shards = whole_number(text.substr(slash + 1), 1, verify::most_shards);
  const std::int64_t shard = whole_number(text.substr(0, slash), 0, shards);
  given.shards = shards;
  given.shard = shard == 0 ? shards : shard;
}

// The sets, and a name for them that does not depend on any file.
std::pair<std::vector<ShiftSet>, std::string> sets_of(const ConjectureArguments& given) {
  if (given.hunt.problem == Problem::n3dm) return {};
  if (given.set.empty())
    throw InputError("--on", "is needed: a set such as S6, or a class such as census:5:other");
  if (!given.set.starts_with("census:")) {
    const ShiftSet shifts = load_set(given.set).shifts;
    return {{shifts}, " on " + to_string(shifts)};
  }
  const std::size_t colon = given.set.find(':', 7);
  const auto shifts = static_cast<int>(whole_number(given.set.substr(7, colon - 7), 1, 6));
  return {census_class(shifts, colon == std::string::npos ? "all" : given.set.substr(colon + 1)),
          " on " + given.set};
}

std::pair<verify::Subject, std::string> subject_of(const ConjectureArguments& given,
                                                   const std::atomic<bool>& interrupt) {
  if (std::ranges::count(std::array{given.decider, given.reducer, given.built_in}, "") != 2) {
    throw InputError(
        "give one of --decider, --reducer and --claim; see shiftclass conjecture --help");
  }
  if (!given.onto.empty() && given.reducer.empty())
    throw InputError("--onto", "is for a --reducer");
  if (!given.built_in.empty())
    return {verify::built_in_subject(given.built_in),
            "the " + given.built_in + " relaxation solves "};
  const verify::Command command{given.decider + given.reducer, given.timeout.value_or(0),
                                &interrupt};
  if (given.reducer.empty())
    return {verify::decider_program(command), shell_word(command.line) + " solves "};
  const auto onto = given.onto.empty() ? std::nullopt : std::optional(load_set(given.onto).shifts);
  return {verify::reducer_program(command, onto),
          shell_word(command.line) + (onto ? " lands on " + to_string(*onto) + " and" : "") +
              " preserves the answer of "};
}

// Completes the hunt, and says what narrows it.
std::string narrow(ConjectureArguments& given) {
  Hunt& hunt = given.hunt;
  if (given.equal_values && hunt.problem != Problem::mscs)
    throw InputError("--equal-values", "is for --problem mscs");
  if (given.equal_costs && hunt.problem != Problem::scd)
    throw InputError("--equal-costs", "is for --problem scd");
  hunt.equal_amounts = given.equal_values || given.equal_costs;
  hunt.shrinking_seconds = given.shrinking.value_or(hunt.shrinking_seconds);
  std::string text;
  if (hunt.equal_amounts) text += given.equal_values ? ", with equal values" : ", with equal costs";
  if (hunt.jobs) text += fmt::format(", up to size {}", *hunt.jobs);
  if (hunt.machines) text += fmt::format(", up to {} a shift", counted(*hunt.machines, "machine"));
  // These two have a variable for each job at each instant.
  if (!hunt.jobs && !given.built_in.empty() && given.built_in != "lp") hunt.jobs = 60;
  return text;
}

std::optional<Campaign> stored_state(const std::string& path) {
  if (std::error_code missing; path.empty() || !std::filesystem::exists(path, missing))
    return std::nullopt;
  return verify::parse_campaign(read_text(path), origin_of(path));
}

void require_same(const Campaign& stored, const Campaign& wanted, const std::string& path) {
  if (stored.claim != wanted.claim || stored.cases != wanted.cases ||
      stored.shard != wanted.shard || stored.shards != wanted.shards) {
    throw InputError(
        origin_of(path),
        fmt::format("is the state of another campaign: shard {} of {} of {} cases of: {}",
                    stored.shard, stored.shards, stored.cases, printable(stored.claim)));
  }
  if (const auto changed = verify::changed_file(stored.program, wanted.program)) {
    throw InputError(origin_of(path), "is the state of a campaign with another version of " +
                                          quote(*changed) +
                                          "; nothing was run. Remove the state, or name another");
  }
}

Campaign hunt(ConjectureArguments& given) {
  const std::atomic<bool>& interrupt = catch_interrupts();
  const auto [subject, claim] = subject_of(given, interrupt);
  std::string where;
  std::tie(given.hunt.sets, where) = sets_of(given);
  where += narrow(given);
  std::optional<Campaign> stored = stored_state(given.state);
  if (stored && stored->format == 1) given.hunt.jobs.reset();
  const verify::Cases cases(given.hunt, stored ? stored->format : verify::campaign_format);
  if (given.shards > cases.size()) throw InputError("--shard", "there are more shards than cases");
  Campaign campaign = new_campaign(
      fmt::format("{}{}{}, seed {}", claim, name_of(given.hunt.problem), where, given.hunt.seed),
      cases);
  campaign.shard = given.shard;
  campaign.shards = given.shards;
  campaign.program = verify::fingerprint_of(given.decider + given.reducer);
  if (stored) {
    require_same(*stored, campaign, given.state);
    campaign = std::move(*stored);
    given.has_run = !campaign.is_over();
  }
  const auto checkpoint = [&](const Campaign& state) {
    if (!given.state.empty()) write_file(given.state, to_json(state) + "\n");
    show_status(fmt::format("{} of {} cases; Ctrl-C stops", state.done(), state.size()));
    return !interrupt;
  };
  try {
    if (given.has_run && checkpoint(campaign))
      advance(campaign, cases, subject, checkpoint, &interrupt);
  } catch (const InputError&) {
    if (!interrupt) throw;
  }
  show_status("");
  return campaign;
}

// Writes the instance with its true answer beside it, under a name that its content gives.
std::string save(const Counterexample& found, std::string path) {
  const auto write_instance = path.empty() ? write_derived_file : write_file;
  const std::string instance = to_json(found.instance) + "\n";
  try {
    if (path.empty()) {
      std::error_code reported_below;
      std::filesystem::create_directories("counterexamples", reported_below);
      path = fmt::format("counterexamples/conjecture-{:08x}.json",
                         std::hash<std::string>()(instance) & 0xFFFFFFFF);
    }
    const std::string answer = std::filesystem::path(path).replace_extension(".answer.json");
    write_instance(path, instance);
    write_derived_file(answer, to_json(found.answer, found.instance) + "\n");
    return fmt::format("saved as {}, with its true answer in {}", printable(path),
                       printable(answer));
  } catch (const OutputError& error) {
    return std::string("not saved: ") + error.what();
  }
}

Exit report(const Campaign& campaign, const ConjectureArguments& given) {
  std::string text = fmt::format("{}: {}\n", campaign.verdict(), printable(campaign.claim));
  if (const auto& found = campaign.counterexample) {
    text += fmt::format("On this instance {}. Z3 confirms it.\n{}\n", printable(found->fault),
                        printable(to_json(found->instance)));
    if (!campaign.is_fully_shrunk)
      text += "It may have jobs to spare: --shrink-time, or its size, stopped the shrinking.\n";
  } else {
    const std::string weakness = campaign.weakness();
    text += fmt::format(
        "Covered {}.\n{}{}\n", printable(campaign.covered()), growth_text(campaign.tally),
        weakness.empty() ? "That is evidence, and settles nothing beyond these cases."
                         : "That is no evidence: " + weakness + ".");
  }
  const std::string idle = fmt::format(
      "Nothing was run: this is the finished campaign that {} holds.", quote(given.state));
  if (!given.has_run && given.json) tell(idle);
  if (!given.has_run) text += idle + "\n";
  write_file("-", given.json ? to_json(campaign) + "\n" : text);
  if (!campaign.counterexample) return campaign.verdict() == "unrefuted" ? answered : limit_reached;
  tell(save(*campaign.counterexample, given.save));
  return check_failed;
}

Exit merge(const ConjectureArguments& given) {
  std::vector<std::pair<std::string, Campaign>> shards;
  shards.reserve(given.merge.size());
  for (const std::string& path : given.merge)
    shards.emplace_back(origin_of(path), verify::parse_campaign(read_text(path), origin_of(path)));
  const verify::Merged merged = merge_shards(shards);
  for (const std::uint64_t shard : merged.missing)
    tell(fmt::format("shard {}/{} is missing or unfinished", shard, shards.front().second.shards));
  if (merged.missing.empty() || merged.whole.counterexample) return report(merged.whole, given);
  JsonWriter json;
  json.begin_object()
      .member("verdict", "unfinished")
      .member("claim", merged.whole.claim)
      .list("missing", merged.missing)
      .end_object();
  write_file("-",
             (given.json ? json.take() : "unfinished: " + printable(merged.whole.claim)) + "\n");
  return limit_reached;
}

}  // namespace

Verb conjecture_verb() {
  const auto shared = std::make_shared<ConjectureArguments>();
  ConjectureArguments* given = shared.get();
  return {
      "conjecture",
      "Hunt for a counterexample to a decider, a reducer or a built-in claim",
      {"shiftclass conjecture --problem scs --on S6 --decider 'python3 counting.py'",
       "shiftclass conjecture --problem scd --on census:3:bipartite --claim lp --cases 1000",
       "shiftclass conjecture --merge shard-*.json"},
      {{"--problem", "P", "scs (the default), mscs, scd or n3dm",
        [given](const std::string& text) {
          given->hunt.problem = problem_among(text, "scs, mscs, scd, n3dm");
        }},
       {"--on", "SET", "A set of shifts, or census:N:KIND for every set of a class",
        set_text(given->set)},
       {"--decider", "CMD", "Claim: this program solves the problem on these shifts",
        set_text(given->decider)},
       {"--reducer", "CMD", "Claim: this program's map preserves the answer",
        set_text(given->reducer)},
       {"--onto", "SET", "The reducer's targets must be on these shifts", set_text(given->onto)},
       {"--claim", "NAME", "Claim: counting decides, or the preemptive or the lp bound is tight",
        set_text(given->built_in)},
       {"--cases", "N", "On each set (default 10000)",
        [given](const std::string& text) {
          given->hunt.cases = whole_number(text, 1, 1'000'000'000'000);
        }},
       {"--jobs", "N",
        "The most jobs in a case (default 300, or 60 for counting and preemptive), or the largest "
        "t (default 7)",
        set_number(given->hunt.jobs, 1, 100'000)},
       {"--machines", "N", "The most machines in a shift",
        set_number(given->hunt.machines, 1, 1'000'000'000)},
       {"--equal-values", "", "Keep to MSCS in which each job is worth 1",
        set_flag(given->equal_values)},
       {"--equal-costs", "", "Keep to SCD in which each machine costs 1, with no limits",
        set_flag(given->equal_costs)},
       {"--shrink-time", "SECONDS", "For shrinking a counterexample (default 10)",
        set_seconds(given->shrinking)},
       seed_option(given->hunt.seed),
       {"--timeout", "SECONDS", "For each answer of the program (default 10)",
        set_seconds(given->timeout)},
       file_to_write("--save", "Where a counterexample goes (default: in counterexamples/)",
                     given->save),
       file_to_write("--state", "Keep the progress there, and go on from it", given->state),
       {"--shard", "I/N", "Do only the Ith of N shares of the cases",
        [given](const std::string& text) { set_shard(*given, text); }},
       {"--merge", "FILE", "Join the states, or JSON reports, of shards into one report",
        add_text(given->merge), false, true},
       threads_option(given->hunt.threads),
       json_flag(given->json)},
      [shared] { return shared->merge.empty() ? report(hunt(*shared), *shared) : merge(*shared); }};
}

}  // namespace shiftclass::cli
