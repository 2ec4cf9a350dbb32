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

namespace shiftclass::cli {
namespace {

using verify::Campaign;

struct Arguments {
  Hunt hunt;
  std::string set, decider, reducer, built_in, state, save;
  std::optional<double> timeout = 10;
  std::uint64_t shard = 1;
  std::uint64_t shards = 1;
  std::vector<std::string> merge;
  bool json = false;
};

// 0/N is the same shard as N/N, so that shards may be counted from 0 or from 1.
void set_shard(Arguments& given, const std::string& text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) throw InputError(quote(text) + " is not like 2/8");
  const std::int64_t shards = whole_number(text.substr(slash + 1), 1, verify::most_shards);
  const std::int64_t shard = whole_number(text.substr(0, slash), 0, shards);
  given.shards = shards;
  given.shard = shard == 0 ? shards : shard;
}

// The sets, and a name for them that does not depend on any file.
std::pair<std::vector<ShiftSet>, std::string> sets_of(const Arguments& given) {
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

std::pair<verify::Subject, std::string> subject_of(const Arguments& given,
                                                   const std::atomic<bool>& interrupt) {
  if (std::ranges::count(std::array{given.decider, given.reducer, given.built_in}, "") != 2) {
    throw InputError(
        "give one of --decider, --reducer and --claim; see shiftclass conjecture --help");
  }
  if (!given.built_in.empty())
    return {verify::built_in_subject(given.built_in),
            "the " + given.built_in + " relaxation solves "};
  const verify::Command command{given.decider + given.reducer, given.timeout.value_or(0),
                                &interrupt};
  if (given.reducer.empty())
    return {verify::decider_program(command), shell_word(command.line) + " solves "};
  return {verify::reducer_program(command), shell_word(command.line) + " preserves the answer of "};
}

void resume(Campaign& campaign, const std::string& path) {
  if (std::error_code missing; path.empty() || !std::filesystem::exists(path, missing)) return;
  Campaign stored = verify::parse_campaign(read_text(path), origin_of(path));
  if (stored.claim != campaign.claim || stored.cases != campaign.cases ||
      stored.shard != campaign.shard || stored.shards != campaign.shards ||
      (!stored.counterexample && stored.coverage != campaign.coverage)) {
    throw InputError(
        origin_of(path),
        fmt::format("is the state of another campaign: shard {} of {} of {} cases of: {}",
                    stored.shard, stored.shards, stored.cases, printable(stored.claim)));
  }
  campaign = std::move(stored);
}

Campaign hunt(Arguments& given) {
  const std::atomic<bool>& interrupt = catch_interrupts();
  const auto [subject, claim] = subject_of(given, interrupt);
  std::string where;
  std::tie(given.hunt.sets, where) = sets_of(given);
  const verify::Cases cases(given.hunt);
  if (given.shards > cases.size()) throw InputError("--shard", "there are more shards than cases");
  Campaign campaign{
      fmt::format("{}{}{}, seed {}", claim, name_of(given.hunt.problem), where, given.hunt.seed),
      cases.coverage(), cases.size(), given.shard, given.shards};
  resume(campaign, given.state);
  const auto checkpoint = [&](const Campaign& state) {
    if (!given.state.empty()) write_file(given.state, to_json(state) + "\n");
    show_status(fmt::format("{} of {} cases; Ctrl-C stops", state.done(), state.size()));
    return !interrupt;
  };
  try {
    if (checkpoint(campaign)) advance(campaign, cases, subject, checkpoint);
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

Exit report(const Campaign& campaign, const Arguments& given) {
  std::string text = fmt::format("{}: {}\n", campaign.verdict(), printable(campaign.claim));
  if (const auto& found = campaign.counterexample) {
    text += fmt::format("On this instance {}. Z3 confirms it.\n{}\n", printable(found->fault),
                        printable(to_json(found->instance)));
  } else {
    text += fmt::format("Covered {}.\nThat is evidence, and settles nothing beyond these cases.\n",
                        printable(campaign.covered()));
  }
  write_file("-", given.json ? to_json(campaign) + "\n" : text);
  if (!campaign.counterexample) return campaign.verdict() == "unrefuted" ? answered : limit_reached;
  tell(save(*campaign.counterexample, given.save));
  return check_failed;
}

Exit merge(const Arguments& given) {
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
  const auto shared = std::make_shared<Arguments>();
  Arguments* given = shared.get();
  return {
      "conjecture",
      "Hunt for a counterexample to a decider, a reducer or a built-in claim",
      {"shiftclass conjecture --problem scs --on S6 --decider 'python3 counting.py'",
       "shiftclass conjecture --problem scd --on census:3:bipartite --claim lp --cases 1000",
       "shiftclass conjecture --merge shard-*.json"},
      {{"--problem", "P", "scs (the default), mscs, scd or n3dm",
        [given](const std::string& text) { given->hunt.problem = problem_named(text); }},
       {"--on", "SET", "A set of shifts, or census:N:KIND for every set of a class",
        set_text(given->set)},
       {"--decider", "CMD", "Claim: this program solves the problem on these shifts",
        set_text(given->decider)},
       {"--reducer", "CMD", "Claim: this program's map preserves the answer",
        set_text(given->reducer)},
       {"--claim", "NAME", "Claim: counting decides, or the preemptive or the lp bound is tight",
        set_text(given->built_in)},
       {"--cases", "N", "On each set (default 10000)",
        [given](const std::string& text) {
          given->hunt.cases = whole_number(text, 1, 1'000'000'000'000);
        }},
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
