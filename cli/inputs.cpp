#include "cli/inputs.hpp"

#include <algorithm>
#include <filesystem>

#include "cli/console.hpp"
#include "lib/io/encoding.hpp"
#include "lib/io/files.hpp"
#include "lib/io/instance_json.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "planner/planning/stored_result.hpp"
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
  std::ranges::for_each(sheet.notes, tell_note);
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

}  // namespace

void tell_note(const std::string& note) { tell("note: " + note); }

AnyRota load_any_rota(const std::string& path) {
  return parse_instance_file(path, std::bind_front(read_text, path), {}, tell_note);
}

AnyProblem load_source(const std::string& path, const Reduction& reduction,
                       const GraphQuestion& question) {
  const Problem first = reduction.sources.front();
  AnyRota instance =
      parse_instance_file(path, std::bind_front(read_text, path), question, tell_note,
                          is_about_a_graph(first) ? first : Problem::clique);
  if (question.problem && !std::holds_alternative<Graph>(instance))
    throw InputError("--problem", origin_of(path) + " is no graph");
  try {
    return plain_instance(std::move(instance));
  } catch (const InputError& error) {
    throw InputError(origin_of(path), error.what());
  }
}

Parameter graph_problem_option(GraphQuestion& question) {
  return {"--problem", "P",
          "For a graph: clique or independent-set (default: what the file says, or clique)",
          [&question](const std::string& text) {
            question.problem = problem_among(text, "clique, independent-set");
          }};
}

Result load_result(const std::string& path, const AnyRota& instance) {
  return parse_any_result(read_text(path), instance, origin_of(path));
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
