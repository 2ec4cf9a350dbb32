#include <filesystem>
#include <memory>

#include <fmt/core.h>

#include "cli/choice.hpp"
#include "cli/console.hpp"
#include "cli/file_guard.hpp"
#include "cli/inputs.hpp"
#include "cli/row_by_row.hpp"
#include "lib/io/files.hpp"
#include "lib/io/text_table.hpp"
#include "lib/model/text.hpp"
#include "reductions/toolkit.hpp"
#include "shiftclass/error.hpp"
#include "verify/claims/claims.hpp"

namespace shiftclass::cli {
namespace {

using verify::Claim;
using verify::Row;
using verify::RowStatus;

struct VerifyArguments {
  std::vector<std::string> names;
  verify::RunOptions running;
  bool mutants = false;
  bool list = false;
  bool json = false;
  std::string replay;
  std::string folder;
};

std::vector<Claim> claims_chosen(const VerifyArguments& given) {
  const auto as_reduction = [&](const std::string& name) {
    if (given.mutants || !reduction::is_known(name))
      throw InputError(quote(name), fmt::format("is not a claim; verify {}--list names them",
                                                given.mutants ? "--mutants " : ""));
    Claim claim = verify::reduction_claim(load_reduction(name));
    claim.name = name;
    return claim;
  };
  return chosen_by_name(given.mutants ? verify::mutant_claims() : verify::ordinary_claims(),
                        given.names, as_reduction);
}

std::string_view result_of(const Row& row, bool mutants) {
  if (!mutants) return name_of(row.status);
  return row.status == RowStatus::failed ? "caught" : "survived";
}

// Saves the counterexample, and returns the command that replays it. A mutant's is saved on
// request.
std::string save_counterexamples(const Row& row, const VerifyArguments& given) {
  if (!row.counterexample || !given.replay.empty() || (given.mutants && given.folder.empty()))
    return {};
  const std::string stem = file_stem(row.name, 60);
  const std::filesystem::path folder = given.folder.empty() ? "counterexamples" : given.folder;
  const std::string path = folder / fmt::format("{}-seed{}.json", stem, given.running.seed);
  try {
    std::error_code reported_below;
    std::filesystem::create_directories(folder, reported_below);
    write_derived_file(path, any_rota_to_json(*row.counterexample) + "\n");
  } catch (const OutputError& error) {
    tell(std::string("note: ") + error.what());
    return {};
  }
  return fmt::format("shiftclass verify {}{} --replay {}", given.mutants ? "--mutants " : "",
                     shell_word(row.name), shell_word(path));
}

std::string outcomes_json(const std::vector<Row>& rows, const VerifyArguments& given) {
  JsonWriter json;
  json.begin_array();
  for (const Row& row : rows) {
    json.begin_object().member("name", row.name).member("result", result_of(row, given.mutants));
    json.member("cases", row.cases)
        .member("yes", row.yes)
        .member("no", row.no)
        .member("undecided", row.undecided);
    if (!row.reached.empty()) {
      json.key("reached").begin_object();
      for (const auto& [part, cases] : row.reached) json.member(part, cases);
      json.end_object();
    }
    if (row.counterexample) {
      write_rota_members(json.member("fault", row.fault).key("counterexample").begin_object(),
                         *row.counterexample);
      json.end_object();
    }
    if (const std::string replay = save_counterexamples(row, given); !replay.empty())
      json.member("replay", replay);
    json.end_object();
  }
  return json.end_array().take() + "\n";
}

std::string outcomes_text(const std::vector<Row>& rows, const VerifyArguments& given,
                          std::size_t good) {
  TextRows table = {
      {given.mutants ? "mutant" : "claim", "cases", "yes", "no", "undecided", "result"}};
  std::string details;
  for (const Row& row : rows) {
    table.push_back({printable(row.name), std::to_string(row.cases), std::to_string(row.yes),
                     std::to_string(row.no), std::to_string(row.undecided),
                     std::string(result_of(row, given.mutants))});
    for (const auto& [part, cases] : given.mutants ? decltype(row.reached){} : row.reached)
      table.push_back({"  " + part, std::to_string(cases)});
    if (row.counterexample)
      details += fmt::format("{}: {}\n  {}\n", printable(row.name), printable(row.fault),
                             printable(any_rota_to_json(*row.counterexample)));
    if (const std::string replay = save_counterexamples(row, given); !replay.empty())
      details += "  replay: " + replay + "\n";
    if (row.counterexample) details += "\n";
  }
  const std::string summary =
      given.mutants
          ? counted(rows.size(), "mutant") + (rows.size() == 1 ? " was caught" : " were caught")
          : counted(rows.size(), "claim") + " held";
  return fmt::format("{}\n{}{} of {}, on seed {}. These are tests, not proofs.\n",
                     aligned(table, "lrrrr"), details, good, summary, given.running.seed);
}

Exit report_rows(const std::vector<Row>& rows, const VerifyArguments& given) {
  const auto count = [&](RowStatus status) -> std::size_t {
    return std::ranges::count(rows, status, &Row::status);
  };
  const std::size_t good = count(given.mutants ? RowStatus::failed : RowStatus::held);
  write_file("-", given.json ? outcomes_json(rows, given) : outcomes_text(rows, given, good));
  if (good == rows.size()) return answered;
  return !given.mutants && good + count(RowStatus::undecided) == rows.size() ? limit_reached
                                                                             : check_failed;
}

Exit run_verify(const VerifyArguments& given) {
  const std::vector<Claim> claims = claims_chosen(given);
  if (given.list) return list_names(claims);
  if (!given.replay.empty() && given.names.size() != 1)
    throw InputError("--replay", "needs the name of one claim");
  const auto run = [&](const Claim& claim, const ShowProgress& progress) {
    if (!given.replay.empty()) return replay_claim(claim, load_any_rota(given.replay));
    verify::RunOptions options = given.running;
    options.progress = progress;
    return run_claim(claim, options);
  };
  return row_by_row<Row>(claims, run,
                         [&](const std::vector<Row>& rows) { return report_rows(rows, given); });
}

}  // namespace

Verb verify_verb() {
  const auto given = std::make_shared<VerifyArguments>();
  return {
      "verify",
      "Test every reduction, solver and checker against exhaustive search and Z3",
      {"shiftclass verify",
       "shiftclass verify lemma12 'hard-scs:(0,3),(1,4),(2,5)' --cases 50 --seed 7",
       "shiftclass verify --mutants"},
      {{"NAME", "", "Claims, reductions or chains (default: all claims)", add_text(given->names),
        false, true},
       {"--cases", "N", "For each claim (default: what suits it)",
        set_number(given->running.cases, 1, 10'000'000)},
       seed_option(given->running.seed),
       {"--mutants", "", "Test the tests: each wrong reduction, solver and checker must be caught",
        set_flag(given->mutants)},
       {"--list", "", "Only name the claims", set_flag(given->list)},
       {"--replay", "FILE", "Test one claim on this instance", set_text(given->replay)},
       {"--save-in", "FOLDER", "Where failures are saved (default: counterexamples)",
        set_text(given->folder)},
       threads_option(given->running.threads),
       json_flag(given->json)},
      [given] { return run_verify(*given); }};
}

}  // namespace shiftclass::cli
