#include <algorithm>
#include <filesystem>
#include <memory>

#include <fmt/core.h>

#include "cli/choice.hpp"
#include "cli/console.hpp"
#include "cli/inputs.hpp"
#include "cli/row_by_row.hpp"
#include "lib/io/files.hpp"
#include "lib/io/instance_json.hpp"
#include "lib/io/text_table.hpp"
#include "lib/model/text.hpp"
#include "proofs/bounded/proofs.hpp"
#include "reductions/toolkit.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

using proofs::ProofStatus;
using proofs::Statement;

struct ProveArguments {
  std::vector<std::string> names;
  proofs::ProofOptions options;
  bool list = false;
  bool json = false;
};

std::vector<Statement> statements_chosen(const ProveArguments& given) {
  std::vector<Statement> all = proofs::reduction_statements();
  std::ranges::move(proofs::exhaustive_statements(), std::back_inserter(all));
  return chosen_by_name(std::move(all), given.names, [](const std::string& name) -> Statement {
    if (!reduction::is_known(name))
      throw InputError(quote(name), "is not a statement; prove --list names them");
    return proofs::reduction_statement(name,
                                       [](std::string_view set) { return load_set(set).shifts; });
  });
}

const char* result_without(const proofs::ConditionRow& row) {
  return row.is_needed ? "refuted" : "not refuted at this size";
}

void write_counterexample(JsonWriter& json, const std::optional<AnyProblem>& instance) {
  if (!instance) return;
  write_instance_members(json.key("counterexample").begin_object(), *instance);
  json.end_object();
}

void write_row(JsonWriter& json, const Statement& statement, const proofs::ProofRow& row) {
  json.begin_object()
      .member("name", statement.name)
      .member("result", name_of(row.status))
      .member("method", statement.method);
  json.member("up_to", row.scope).member("cases", row.cases).member("empty_cases", row.empty_cases);
  json.member("obligations", row.obligations);
  if (!row.fault.empty()) json.member("fault", row.fault);
  write_counterexample(json, row.counterexample);
  json.list("conditions", row.conditions, [&](const proofs::ConditionRow& own) {
    json.begin_object()
        .member("condition", own.condition)
        .member("without_it", result_without(own));
    write_counterexample(json, own.counterexample);
    json.end_object();
  });
  json.end_object();
}

std::string size_text(const AnyProblem& instance) {
  const Size size = size_of(instance);
  if (std::holds_alternative<N3dm>(instance)) return fmt::format("t = {}", size.jobs);
  if (std::holds_alternative<ArcColouring>(instance)) return counted(size.jobs, "arc");
  if (std::holds_alternative<Formula>(instance))
    return counted(size.jobs, "variable") + ", " + counted(size.shifts, "clause");
  if (std::holds_alternative<Graph>(instance))
    return fmt::format("{} {}, k = {}", size.jobs, size.jobs == 1 ? "vertex" : "vertices",
                       size.machines);
  return counted(size.jobs, "job") + ", " + counted(size.shifts, "shift");
}

Exit report_proofs(const std::vector<Statement>& statements,
                   const std::vector<proofs::ProofRow>& rows, bool as_json) {
  TextRows table = {{"statement", "by", "cases", "empty", "result", "up to"}};
  TextRows conditions = {{"statement", "condition", "without it", "by"}};
  std::string details;
  JsonWriter json;
  json.begin_array();
  Exit status = answered;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const Statement& statement = statements[k];
    const proofs::ProofRow& row = rows[k];
    write_row(json, statement, row);
    table.push_back({statement.name, statement.method, std::to_string(row.cases),
                     std::to_string(row.empty_cases), std::string(name_of(row.status)), row.scope});
    for (const proofs::ConditionRow& own : row.conditions)
      conditions.push_back({statement.name, own.condition, result_without(own),
                            own.counterexample ? size_text(*own.counterexample) : ""});
    if (!row.fault.empty())
      details += fmt::format("{}: {}\n  {}\n", statement.name, row.fault,
                             row.counterexample ? to_json(*row.counterexample) : "");
    if (row.status == ProofStatus::undecided && status == answered) status = limit_reached;
    if (row.status == ProofStatus::refuted || row.status == ProofStatus::vacuous)
      status = check_failed;
  }
  write_file("-", as_json
                      ? json.end_array().take() + "\n"
                      : aligned(table, "llrr") + "\n" +
                            (conditions.size() > 1 ? aligned(conditions) + "\n" : "") + details +
                            "Each proof holds up to its size, and says nothing beyond it. "
                            "In one by Z3, the premises of each case\n"
                            "were shown to be satisfiable; an empty one has none that are, as when "
                            "jobs need a shift without machines.\n");
  return status;
}

Exit run_prove(const ProveArguments& given) {
  const std::vector<Statement> statements = statements_chosen(given);
  if (given.list) return list_names(statements);
  if (std::error_code reported_later; !given.options.smt2_folder.empty())
    std::filesystem::create_directories(given.options.smt2_folder, reported_later);
  const auto run = [&](const Statement& statement, const ShowProgress& progress) {
    proofs::ProofOptions options = given.options;
    options.progress = progress;
    return statement.prove(options);
  };
  return row_by_row<proofs::ProofRow>(statements, run, [&](const auto& rows) {
    return report_proofs(statements, rows, given.json);
  });
}

}  // namespace

Verb prove_verb() {
  const auto given = std::make_shared<ProveArguments>();
  proofs::ProofOptions& options = given->options;
  return {
      "prove",
      "Prove the reductions and algorithms right up to a size, by Z3 and by enumeration",
      {"shiftclass prove", "shiftclass prove lemma13 --jobs 5 --smt2 obligations"},
      {{"NAME", "", "Statements, or reductions with an argument (default: all)",
        add_text(given->names), false, true},
       {"--jobs", "N", "Up to so many jobs or arcs (default: ten minutes in all)",
        set_number(options.jobs, 0, 12)},
       {"--machines", "N", "Up to so many machines a shift, or colours",
        set_number(options.machines, 0, 6)},
       {"--shifts", "N", "Up to so many shifts, where any set is allowed",
        set_number(options.shifts, 1, 8)},
       {"--t", "N", "Up to so many triples in N3DM", set_number(options.t, 1, 10)},
       {"--variables", "N", "Up to so many variables in a formula",
        set_number(options.variables, 0, 12)},
       {"--clauses", "N", "Up to so many clauses", set_number(options.clauses, 0, 12)},
       {"--vertices", "N", "Up to so many vertices in a graph", set_number(options.vertices, 0, 7)},
       {"--smt2", "FOLDER", "Write each obligation there, for another solver to refute",
        set_text(options.smt2_folder)},
       {"--list", "", "Only name the statements", set_flag(given->list)},
       threads_option(options.threads),
       json_flag(given->json)},
      [given] { return run_prove(*given); }};
}

}  // namespace shiftclass::cli
