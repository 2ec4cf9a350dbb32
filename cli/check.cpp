#include <memory>

#include "cli/inputs.hpp"
#include "cli/source.hpp"
#include "lib/io/files.hpp"
#include "lib/io/result_json.hpp"

namespace shiftclass::cli {
namespace {

struct CheckArguments {
  Source source;
  std::string result;
  bool solution_only = false;
  bool json = false;
};

Verdict verdict_on(CheckArguments& given) {
  if (!given.source.jobs.empty() && given.result.empty())
    std::swap(given.result, given.source.file);
  if (given.result.empty())
    throw InputError("give an instance and a result; see shiftclass check --help");
  const AnyRota instance = given.source.load().instance;
  try {
    std::vector<std::string> remarks;
    const Result result = load_result(given.result, instance, &remarks);
    const auto* rota = std::get_if<Rota>(&instance);
    Verdict verdict =
        rota != nullptr
            ? (given.solution_only ? check_rota_solution : check_rota)(*rota, result)
            : (given.solution_only ? check_solution : check_any)(plain_instance(instance), result);
    for (const std::string& key : remarks) verdict.reason += "; its " + key + " was not checked";
    return verdict;
  } catch (const ForeignResult& error) {
    return {false, error.what()};
  }
}

Exit run_check(CheckArguments& given) {
  const Verdict verdict = verdict_on(given);
  JsonWriter json;
  json.begin_object()
      .key("valid")
      .boolean(verdict.valid)
      .member("reason", verdict.reason)
      .end_object();
  write_file("-", (given.json ? json.take()
                              : (verdict.valid ? "valid: " : "not valid: ") + verdict.reason) +
                      "\n");
  return verdict.valid ? answered : check_failed;
}

}  // namespace

Verb check_verb() {
  const auto given = std::make_shared<CheckArguments>();
  Verb verb{
      "check",
      "Check a result's schedule and certificate, exactly and with no solver",
      {"shiftclass check instance.json result.json",
       "shiftclass solve instance.json --json | shiftclass check instance.json -"},
      {{"INSTANCE", "", "An instance in JSON or DIMACS; left out with tables",
        set_text(given->source.file)},
       {"RESULT", "", "A result in JSON", set_text(given->result)},
       {"--schedule-only", "", "Check the solution and its value, and not that it is the best",
        set_flag(given->solution_only)},
       json_flag(given->json)},
      [given] { return run_check(*given); }};
  given->source.add_options(verb.parameters);
  return verb;
}

}  // namespace shiftclass::cli
