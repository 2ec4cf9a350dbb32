#include <memory>

#include "cli/console.hpp"
#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "planner/report/report.hpp"
#include "shiftclass/io.hpp"

namespace shiftclass::cli {
namespace {

struct LiftArguments {
  std::string name, source, output;
  std::string result = "-";
  GraphQuestion question;
  bool json = false;
};

Exit run_lift(const LiftArguments& given) {
  const Reduction reduction = load_reduction(given.name);
  const AnyProblem source = load_source(given.source, reduction, given.question);
  const AnyProblem target = reduce(reduction, source);
  const Result target_result = load_result(given.result, without_rules(target));
  const Verdict proved = check_any(target, target_result);
  if (!proved.valid && (target_result.certificate ||
                        (target_result.schedule && !check_solution(target, target_result).valid))) {
    tell("shiftclass: " + origin_of(given.result) +
         " is not valid for the target: " + proved.reason);
    return check_failed;
  }
  const Result lifted = lift(reduction, source, target_result);
  if (!proved.valid && lifted.status != Status::feasible)
    tell("note: this takes the result's word for it, since " + proved.reason);
  if (given.json) {
    write_file(given.output, to_json(lifted, source) + "\n");
  } else if (const auto* scheduling = std::get_if<Instance>(&source)) {
    const Rota rota{*scheduling};
    const Notation notation;
    write_file(given.output, roster_text({&rota, &lifted, &notation}));
  } else {
    write_file(given.output, answer_text(source, lifted));
  }
  return lifted.status == Status::unknown ? limit_reached : answered;
}

}  // namespace

Verb lift_verb() {
  const auto given = std::make_shared<LiftArguments>();
  return {"lift",
          "Map a result for a reduction's target back to its source",
          {"shiftclass reduce lemma7 n3dm.json | shiftclass solve - --json | shiftclass lift "
           "lemma7 n3dm.json"},
          {{"NAME", "", "The reduction, as it was given to reduce", set_text(given->name), true},
           {"SOURCE", "", "The source instance", set_text(given->source), true},
           {"RESULT", "", "The result for the target, in JSON (default: standard input)",
            set_text(given->result)},
           graph_problem_option(given->question),
           k_option(given->question),
           json_flag(given->json),
           output_option(given->output)},
          [given] { return run_lift(*given); }};
}

}  // namespace shiftclass::cli
