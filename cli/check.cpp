#include <memory>

#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "planner/planning/stored_result.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

struct CheckArguments {
  Source source{tell_note};
  std::string result;
  bool solution_only = false;
  bool json = false;
};

Verdict verdict_on(CheckArguments& given) {
  if (!given.source.inputs.jobs.name.empty() && given.result.empty())
    std::swap(given.result, given.source.file.name);
  if (given.result.empty())
    throw InputError("give an instance and a result; see shiftclass check --help");
  const AnyRota instance = given.source.load().instance;
  return check_stored(read_text(given.result), instance, origin_of(given.result),
                      given.solution_only);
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
        set_text(given->source.file.name)},
       {"RESULT", "", "A result in JSON", set_text(given->result)},
       {"--schedule-only", "", "Check the solution and its value, and not that it is the best",
        set_flag(given->solution_only)},
       json_flag(given->json)},
      [given] { return run_check(*given); }};
  given->source.add_options(verb.parameters);
  return verb;
}

}  // namespace shiftclass::cli
