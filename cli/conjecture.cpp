#include <filesystem>
#include <memory>
#include <mutex>

#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/file_guard.hpp"
#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "lib/io/json_writer.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "lib/structure/census.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/conjecture/campaign.hpp"
#include "verify/conjecture/fingerprint.hpp"
#include "verify/conjecture/hunt.hpp"
#include "verify/conjecture/limited_oracle.hpp"

namespace shiftclass::cli {
namespace {

using verify::Campaign;

struct ConjectureArguments {
  Hunt hunt;
  std::optional<Problem> problem;
  std::string set, onto, decider, reducer, generator, built_in, state, save;
  std::optional<double> timeout = 10;
  std::optional<double> shrinking, solving;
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
  if (!is_about_shifts(given.hunt.problem)) {
    if (!given.set.empty() && given.hunt.problem != Problem::n3dm)
      throw InputError("--on",
                       "is for the shifts of the source, and this problem has none; --onto is for "
                       "those of the target");
    return {};
  }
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

verify::Parties parties_of(const ConjectureArguments& given) {
  const auto party = [&](const char* role,
                         const std::string& line) -> std::optional<verify::Party> {
    if (line.empty()) return std::nullopt;
    return verify::Party(
        verify::answering_by({line, given.timeout.value_or(0), given.hunt.interrupt}),
        fmt::format("the {} {}", role, quote(line)));
  };
  return {party("decider", given.decider), party("reducer", given.reducer),
          party("generator", given.generator)};
}

void require_one_claim(const ConjectureArguments& given) {
  const auto absent =
      std::ranges::count(std::array{given.decider, given.reducer, given.built_in}, "");
  if (given.generator.empty() && absent != 2)
    throw InputError(
        "give one of --decider, --reducer and --claim; see shiftclass conjecture --help");
  if (!given.generator.empty() && (absent != 1 || !given.built_in.empty() || given.problem))
    throw InputError("--generator",
                     "goes with a --decider for its problem and the --reducer to test, and with no "
                     "--problem or --claim");
  if (!given.onto.empty() && given.reducer.empty())
    throw InputError("--onto", "is for a --reducer");
}

// The beginning of the claim, up to the problem.
std::string claim_of(const ConjectureArguments& given) {
  if (!given.built_in.empty()) return "the " + given.built_in + " relaxation solves ";
  if (given.reducer.empty()) return shell_word(given.decider) + " solves ";
  return shell_word(given.reducer) + verify::form_in_words(given.hunt.target) +
         " preserves the answer of ";
}

// Completes the hunt, and says what narrows it. Before format 3 a campaign did not hold its targets
// to equal values or costs, and one that was begun so goes on so.
std::string narrow(ConjectureArguments& given, int format) {
  Hunt& hunt = given.hunt;
  const bool is_from_yes_or_no = !given.reducer.empty() && !has_objective(hunt.problem);
  if (given.equal_values && hunt.problem != Problem::mscs && !is_from_yes_or_no)
    throw InputError("--equal-values", "is for --problem mscs, or for a --reducer to mscs");
  if (given.equal_costs && hunt.problem != Problem::scd && !is_from_yes_or_no)
    throw InputError("--equal-costs", "is for --problem scd, or for a --reducer to scd");
  hunt.equal_amounts = (given.equal_values || given.equal_costs) && has_objective(hunt.problem);
  if (!given.onto.empty()) hunt.target.onto = load_set(given.onto).shifts;
  if (format >= 3) {
    hunt.target.equal_values = given.equal_values;
    hunt.target.equal_costs = given.equal_costs;
  } else if (hunt.equal_amounts && !given.reducer.empty()) {
    tell(
        "note: the stored campaign does NOT hold the targets to equal values or costs; a new one "
        "does");
  }
  hunt.shrinking_seconds = given.shrinking.value_or(hunt.shrinking_seconds);
  hunt.solving_seconds = given.solving.value_or(hunt.solving_seconds);
  std::string text;
  if (!given.generator.empty())
    text += fmt::format(", from {} as {} decides it", shell_word(given.generator),
                        shell_word(given.decider));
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

// Writes the instance with its true answer beside it, under a name that its content gives.
std::string save(const Counterexample& found, std::string path) {
  const auto write_instance = path.empty() ? write_derived_file : write_file;
  const std::string instance = verify::line_of(found.source) + "\n";
  try {
    if (path.empty()) {
      std::error_code reported_below;
      std::filesystem::create_directories("counterexamples", reported_below);
      path = fmt::format("counterexamples/conjecture-{:08x}.json",
                         std::hash<std::string>()(instance) & 0xFFFFFFFF);
    }
    const std::string answer = std::filesystem::path(path).replace_extension(".answer.json");
    write_instance(path, instance);
    if (problem_of(found.source) == Problem::own) return "saved as " + printable(path);
    write_derived_file(answer, to_json(found.answer, found.source) + "\n");
    return fmt::format("saved as {}, with its true answer in {}", printable(path),
                       printable(answer));
  } catch (const OutputError& error) {
    return std::string("not saved: ") + error.what();
  }
}

Exit report(const Campaign& campaign, const ConjectureArguments& given) {
  show_status("");
  std::string text = campaign.text();
  const std::string idle = fmt::format(
      "Nothing was run: this is the finished campaign that {} holds.", quote(given.state));
  if (!given.has_run && given.json) tell(idle);
  if (!given.has_run) text += idle + "\n";
  for (const std::string& warning : given.json ? campaign.warnings() : std::vector<std::string>())
    tell("warning: " + warning);
  write_file("-", given.json ? to_json(campaign) + "\n" : text);
  if (!campaign.counterexample) return campaign.verdict() == "unrefuted" ? answered : limit_reached;
  tell(save(*campaign.counterexample, given.save));
  return check_failed;
}

// The hunt notices a signal by itself, unless it is in a long step of a solver. Then the report is
// of the state that was stored last.
void run(Campaign& campaign, const verify::Cases& cases, const verify::Subject& subject,
         const ConjectureArguments& given) {
  std::mutex mutex;
  Campaign stored = campaign;
  const auto checkpoint = [&](const Campaign& state) {
    const std::scoped_lock lock(mutex);
    if (!given.state.empty()) write_file(given.state, to_json(state) + "\n");
    stored = state;
    show_status(fmt::format("{} of {} cases: {} yes, {} no, {} undecided; Ctrl-C stops",
                            state.done(), state.size(), state.tally.yes, state.tally.no,
                            state.tally.undecided));
    return true;
  };
  const SignalDeadline deadline(std::chrono::milliseconds(1'300), [&] {
    mutex.lock();  // For good, since the process ends.
    return report(stored, given);
  });
  checkpoint(campaign);
  advance(campaign, cases, subject, checkpoint, [&] {
    show_status(fmt::format("case {} fails; shrinking and confirming it; Ctrl-C stops",
                            campaign.done() + 1));
  });
}

Exit hunt(ConjectureArguments& given) {
  require_one_claim(given);
  Hunt& hunt = given.hunt;
  hunt.problem = given.generator.empty() ? given.problem.value_or(Problem::scs) : Problem::own;
  std::optional<Campaign> stored = stored_state(given.state);
  const int format = stored ? stored->format : verify::campaign_format;
  std::string where;
  std::tie(hunt.sets, where) = sets_of(given);
  where += narrow(given, format);
  if (format == 1) hunt.jobs.reset();
  hunt.interrupt = &interrupt_flag();
  const verify::Parties parties = parties_of(given);
  const verify::Subject subject =
      given.built_in.empty() ? parties.subject(hunt.target)
                             : verify::built_in_subject(given.built_in, verify::limits_of(hunt));
  const verify::Cases cases(hunt, format, parties.own_generator());
  if (given.shards > cases.size()) throw InputError("--shard", "there are more shards than cases");
  Campaign campaign =
      new_campaign(fmt::format("{}{}{}, seed {}", claim_of(given),
                               verify::problem_in_words(hunt.problem), where, hunt.seed),
                   cases);
  campaign.shard = given.shard;
  campaign.shards = given.shards;
  for (const std::string& command : {given.decider, given.reducer, given.generator})
    campaign.program.merge(verify::fingerprint_of(command));
  if (stored) {
    require_same(*stored, campaign, given.state);
    campaign = std::move(*stored);
    given.has_run = !campaign.is_over();
  }
  if (given.has_run) run(campaign, cases, subject, given);
  return report(campaign, given);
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
       "shiftclass conjecture --problem sat --onto S1 --equal-values --reducer 'python3 mine.py'",
       "shiftclass conjecture --merge shard-*.json"},
      {{"--problem", "P",
        "scs (the default), mscs, scd, n3dm, sat, clique, independent-set or colouring",
        [given](const std::string& text) {
          given->problem =
              problem_among(text, "scs, mscs, scd, n3dm, sat, clique, independent-set, colouring");
        }},
       {"--on", "SET", "A set of shifts, or census:N:KIND for every set of a class",
        set_text(given->set)},
       {"--decider", "CMD", "Claim: this program solves the problem on these shifts",
        set_text(given->decider)},
       {"--reducer", "CMD", "Claim: this program's map preserves the answer",
        set_text(given->reducer)},
       {"--generator", "CMD",
        "This program makes the instances of a problem of your own, which the --decider answers",
        set_text(given->generator)},
       {"--onto", "SET", "The reducer's targets must be on these shifts", set_text(given->onto)},
       {"--claim", "NAME", "Claim: counting decides, or the preemptive or the lp bound is tight",
        set_text(given->built_in)},
       {"--cases", "N", "On each set (default 10000)",
        [given](const std::string& text) {
          given->hunt.cases = whole_number(text, 1, 1'000'000'000'000);
        }},
       {"--jobs", "N",
        "The most jobs in a case (default 300, or 60 for counting and preemptive); or the largest "
        "t, "
        "variables or vertices (default 7), or size for a generator (default 8)",
        set_number(given->hunt.jobs, 1, 100'000)},
       {"--machines", "N", "The most machines in a shift",
        set_number(given->hunt.machines, 1, 1'000'000'000)},
       {"--equal-values", "", "Keep sources and targets of MSCS to equal values",
        set_flag(given->equal_values)},
       {"--equal-costs", "", "Keep sources and targets of SCD to equal costs, with no limits",
        set_flag(given->equal_costs)},
       {"--shrink-time", "SECONDS", "For shrinking a counterexample (default 10)",
        set_seconds(given->shrinking)},
       {"--solve-time", "SECONDS",
        "For each true answer; past it the case is undecided (default 10)",
        set_seconds(given->solving)},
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
      [shared] { return shared->merge.empty() ? hunt(*shared) : merge(*shared); }};
}

}  // namespace shiftclass::cli
