#include "cli/inputs.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "cli/console.hpp"
#include "lib/io/dimacs.hpp"
#include "lib/io/encoding.hpp"
#include "lib/io/files.hpp"
#include "lib/io/instance_json.hpp"
#include "lib/io/smptsp.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/spreadsheet.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"

namespace shiftclass::cli {
namespace {

NamedSet unnamed(ShiftSet shifts) {
  NamedSet set{std::move(shifts)};
  for (const Interval& shift : set.shifts) set.names.push_back(to_string(shift));
  return set;
}

// Only the shifts' times are read, so that the rest of an instance may be missing.
NamedSet set_in_json(const std::string& text, const std::string& origin) {
  const JsonDocument document(text, origin);
  document.root().require_format("instance", 2);
  const std::vector<Json> shifts = document.root().at("shifts").items();
  if (shifts.size() > limits::shifts) throw InputError(origin, "is past the limit on shifts");
  NamedSet set;
  for (const Json& shift : shifts) {
    const Interval& interval =
        set.shifts.emplace_back(Interval{shift.at("begin").number(), shift.at("end").number()});
    if (interval.end <= interval.begin) shift.refuse("does not end after it begins");
    const auto id = shift.find("id");
    set.names.push_back((id ? printable(id->text()) + " " : "") + to_string(interval));
  }
  return set;
}

NamedSet set_in_table(std::string bytes, const std::string& origin) {
  const tables::Spreadsheet sheet = tables::read_shift_times({std::move(bytes), origin});
  tell_notes(sheet.notes);
  NamedSet set{shift_set_of(sheet.rota.instance)};
  for (std::size_t z = 0; z < set.shifts.size(); ++z) {
    set.names.push_back(printable(sheet.rota.instance.shifts[z].id) + " (" +
                        to_string(sheet.notation.shifts[z]) + ")");
  }
  return set;
}

bool is_set_text(std::string_view text) {
  const std::string_view list = trimmed(text.starts_with('{') ? text.substr(1) : text);
  return list.starts_with('(') || (text.size() == 2 && (text[0] == 'S' || text[0] == 's') &&
                                   text[1] >= '0' && text[1] <= '9');
}

// A DIMACS graph is asked `usual`, where the question names no problem.
AnyRota load_file(const std::string& path, GraphQuestion question,
                  std::optional<Problem> usual = {}) {
  const std::string lowered = lower_case(path);
  const std::string origin = origin_of(path);
  if (lowered.ends_with(".csv") || lowered.ends_with(".tsv") || lowered.ends_with(".xlsx"))
    throw InputError(
        origin, "an instance is JSON; tables go with solve --jobs JOBS.csv --shifts SHIFTS.csv");
  std::vector<std::string> warnings;
  const std::string text = read_text(path);
  AnyRota instance;
  if (is_dimacs(text, origin)) {
    if (!question.problem) question.problem = usual;
    instance = without_rules(parse_dimacs(text, origin, &warnings, question));
  } else if (is_smptsp(text) || (lowered.ends_with(".dat") && !trimmed(text).starts_with('{'))) {
    instance = Rota{parse_smptsp(text, origin)};
  } else {
    instance = parse_any_rota(text, origin, &warnings);
  }
  tell_notes(warnings);
  if (!std::holds_alternative<Graph>(instance)) {
    if (question.k) throw InputError("--k", origin + " is no graph");
    return instance;
  }
  AnyProblem graph = plain_instance(std::move(instance));
  ask_of(graph, question, origin);
  return without_rules(std::move(graph));
}

}  // namespace

void tell_notes(const std::vector<std::string>& notes) {
  for (const std::string& note : notes) tell("note: " + note);
}

AnyRota load_any_rota(const std::string& path, const GraphQuestion& question) {
  return load_file(path, question);
}

AnyProblem load_source(const std::string& path, const Reduction& reduction,
                       const GraphQuestion& question) {
  const Problem first = reduction.sources.front();
  AnyRota instance = load_file(path, question, is_about_a_graph(first) ? first : Problem::clique);
  if (question.problem && !std::holds_alternative<Graph>(instance))
    throw InputError("--problem", origin_of(path) + " is no graph");
  try {
    return plain_instance(std::move(instance));
  } catch (const InputError& error) {
    throw InputError(origin_of(path), error.what());
  }
}

Parameter k_option(GraphQuestion& question) {
  return {"--k", "N",
          "For a graph: the size of the clique or independent set, or the number of colours",
          [&question](const std::string& text) {
            question.k = whole_number(text, 0, limits::variables);
          }};
}

Parameter graph_problem_option(GraphQuestion& question) {
  return {"--problem", "P",
          "For a graph: clique or independent-set (default: what the file says, or clique)",
          [&question](const std::string& text) {
            question.problem = problem_among(text, "clique, independent-set");
          }};
}

Result load_result(const std::string& path, const AnyRota& instance,
                   std::vector<std::string>* remarks) {
  const std::string text = read_text(path);
  if (!trimmed(text).empty() && !trimmed(text).starts_with('{'))
    throw InputError(origin_of(path), "is not a result in JSON, which solve --json writes");
  // Few files have any, and the others need not be parsed twice.
  const auto may_have = [&](const char* part) { return text.find(part) != std::string::npos; };
  if (remarks != nullptr &&
      std::ranges::any_of(std::array{"explanation", "replanning", "balance", "\\u"}, may_have)) {
    const JsonDocument document(text, origin_of(path));
    for (const char* key : {"explanation", "replanning", "balance"}) {
      if (document.root().find(key)) remarks->emplace_back(key);
    }
  }
  if (const auto* rota = std::get_if<Rota>(&instance))
    return parse_rota_result(text, *rota, origin_of(path));
  return parse_result(text, plain_instance(instance), origin_of(path));
}

NamedSet load_set(std::string_view argument) {
  if (is_set_text(trimmed(argument))) return unnamed(parse_shift_set(argument));
  const std::string path(argument);
  if (std::error_code missing; path != "-" && !std::filesystem::exists(path, missing)) {
    throw InputError(quote(path), "is no file, nor S1 to S6, nor a list such as \"(0,2),(1,4)\"");
  }
  std::string bytes = read_bytes(path);
  const std::string text = bytes.starts_with("PK\3\4") ? "" : decode_text(bytes, origin_of(path));
  if (!is_set_text(trimmed(text))) {
    return trimmed(text).starts_with('{') ? set_in_json(text, origin_of(path))
                                          : set_in_table(std::move(bytes), origin_of(path));
  }
  try {
    return unnamed(parse_shift_set(text));
  } catch (const InputError& error) {
    throw InputError(origin_of(path), error.what());
  }
}

Reduction load_reduction(const std::string& name) {
  return reduction_named(name, [](std::string_view argument) { return load_set(argument).shifts; });
}

}  // namespace shiftclass::cli
