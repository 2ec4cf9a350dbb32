#include <memory>

#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "lib/model/text.hpp"
#include "planner/solve/rota_model.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

struct ExportArguments {
  Source source{tell_note};
  std::string format = "lp";
  std::string model = "flow";
  std::string output;
};

std::string exported(const ExportArguments& given) {
  if (given.model != "flow" && given.model != "clique")
    throw InputError("--model", quote(given.model) + " is neither flow nor clique");
  const AnyRota instance = given.source.load().instance;
  if (given.format == "json") return any_rota_to_json(instance) + "\n";
  const auto* scheduling = std::get_if<Rota>(&instance);
  if (scheduling == nullptr)
    throw InputError(origin_of(given.source.file.name), "has no jobs and shifts; reduce it first");
  for (const auto& [name, write] :
       {std::pair{"lp", &to_lp}, {"mps", &to_mps}, {"smt2", &to_smt2}}) {
    if (given.format == name) return write(rota_model(*scheduling, given.model == "flow"));
  }
  throw InputError("--format", quote(given.format) + " is not one of lp, mps, smt2, json");
}

}  // namespace

Verb export_verb() {
  const auto given = std::make_shared<ExportArguments>();
  Verb verb{"export",
            "Write an instance as a model for another solver, or tables as an instance",
            {"shiftclass export instance.json --format mps --model clique",
             "shiftclass export --jobs inspections.csv --shifts shifts.csv --format json"},
            {{"FILE", "", "An instance in JSON, or - for standard input",
              set_text(given->source.file.name)},
             {"--format", "FORMAT", "lp (the default), mps, smt2 or json", set_text(given->format)},
             {"--model", "MODEL", "flow (the default) or clique", set_text(given->model)},
             output_option(given->output)},
            [given] {
              write_file(given->output, exported(*given));
              return answered;
            }};
  given->source.add_options(verb.parameters);
  return verb;
}

}  // namespace shiftclass::cli
