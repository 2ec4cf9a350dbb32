#include <memory>

#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "lib/io/instance_json.hpp"
#include "lib/io/text_table.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

struct ReduceArguments {
  std::string name, output;
  std::string source = "-";
  GraphQuestion question;
  bool json = false;
};

std::string reduction_listing(bool as_json) {
  TextRows rows;
  JsonWriter json;
  json.begin_array();
  for (const Reduction& reduction : reductions()) {
    rows.push_back({reduction.name, reduction.summary});
    json.begin_object()
        .member("name", reduction.name)
        .member("summary", reduction.summary)
        .end_object();
  }
  return as_json ? json.end_array().take() + "\n"
                 : aligned(rows) + "\nJoin names with + to make a chain, as in lemma12+lemma13.\n";
}

std::string target_of(const ReduceArguments& given) {
  const Reduction reduction = load_reduction(given.name);
  const AnyProblem source = load_source(given.source, reduction, given.question);
  AnyProblem target;
  try {
    target = reduce(reduction, source);
  } catch (const InputError& error) {
    throw InputError(origin_of(given.source), error.what());
  }
  JsonWriter json;
  write_instance_members(json.begin_object(), target);
  const auto [kind, amount] = relation_of(reduction, source);
  if (kind == Relation::Kind::threshold) json.member("threshold", amount);
  if (kind == Relation::Kind::offset && amount != 0) json.member("offset", amount);
  return json.end_object().take() + "\n";
}

}  // namespace

Verb reduce_verb() {
  const auto given = std::make_shared<ReduceArguments>();
  return {"reduce",
          "Print the target instance of a reduction, or with no name list the reductions",
          {"shiftclass reduce", "shiftclass reduce lemma12+lemma13 n3dm.json | shiftclass solve -",
           "shiftclass reduce 'hard-scs:(0,3),(1,4),(2,5)' n3dm.json",
           "shiftclass reduce clique-equal-values graph.col --k 3"},
          {{"NAME", "", "A reduction, or a chain of them joined by +", set_text(given->name)},
           {"FILE", "", "The source, in JSON or DIMACS (default: standard input)",
            set_text(given->source)},
           graph_problem_option(given->question),
           k_option(given->question),
           json_flag(given->json),
           output_option(given->output)},
          [given] {
            write_file(given->output,
                       given->name.empty() ? reduction_listing(given->json) : target_of(*given));
            return answered;
          }};
}

}  // namespace shiftclass::cli
