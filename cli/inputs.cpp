#include "cli/inputs.hpp"

#include <filesystem>

#include "cli/console.hpp"
#include "lib/io/encoding.hpp"
#include "lib/io/files.hpp"
#include "lib/io/json.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/written_time.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"

namespace shiftclass::cli {
namespace {

void tell_notes(const std::vector<std::string>& notes) {
  for (const std::string& note : notes) tell("note: " + note);
}

template <class Value>
Take set_choice(std::optional<Value>& target,
                const std::vector<std::pair<std::string, Value>>& choices) {
  return [&target, choices](const std::string& text) {
    std::string names;
    for (const auto& [name, value] : choices) {
      if (name == lower_case(text)) target = value;
      names += (names.empty() ? "" : ", ") + name;
    }
    if (!target) throw InputError(quote(text) + " is not one of " + names);
  };
}

Rational clock_time(const std::string& text) {
  const auto time = tables::read_time(text);
  if (!time || time->date || !time->clock || *time->clock >= 24 * 60)
    throw InputError(quote(text) + " is not a clock time such as 4:00");
  return *time->clock;
}

NamedSet unnamed(ShiftSet shifts) {
  NamedSet set{std::move(shifts)};
  for (const Interval& shift : set.shifts) set.names.push_back(to_string(shift));
  return set;
}

// Only the shifts' times are read, so that the rest of an instance may be missing.
NamedSet set_in_json(const std::string& text, const std::string& origin) {
  const JsonDocument document(text, origin);
  document.root().require_format("instance");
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
  const tables::Spreadsheet sheet = tables::read_spreadsheet(
      {"start,finish", "jobs"}, {std::move(bytes), origin}, {.problem = Problem::scd});
  tell_notes(sheet.notes);
  NamedSet set{shift_set_of(sheet.instance)};
  for (std::size_t z = 0; z < set.shifts.size(); ++z) {
    set.names.push_back(printable(sheet.instance.shifts[z].id) + " (" +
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

AnyInstance load_instance(const std::string& path) {
  if (lower_case(path).ends_with(".csv") || lower_case(path).ends_with(".tsv")) {
    throw InputError(
        origin_of(path),
        "an instance is JSON; tables go with solve --jobs JOBS.csv --shifts SHIFTS.csv");
  }
  std::vector<std::string> warnings;
  AnyInstance instance = parse_instance(read_text(path), origin_of(path), &warnings);
  tell_notes(warnings);
  return instance;
}

Result load_result(const std::string& path, const AnyInstance& instance) {
  const std::string text = read_text(path);
  if (!trimmed(text).empty() && !trimmed(text).starts_with('{'))
    throw InputError(origin_of(path), "is not a result in JSON, which solve --json writes");
  return parse_result(text, instance, origin_of(path));
}

void Source::add_options(std::vector<Parameter>& parameters) {
  parameters.insert(
      parameters.end(),
      {
          {"--jobs", "FILE", "A table of jobs, as CSV or TSV", set_text(jobs)},
          {"--shifts", "FILE", "A table of shifts", set_text(shifts)},
          {"--problem", "P",
           "scs, mscs, scd or preemptive-scs (default: what the file or the columns say)",
           [this](const std::string& text) { options.problem = problem_named(lower_case(text)); }},
          {"--day-start", "TIME",
           "Clock times before this are on the next day (default: the earliest shift begin)",
           [this](const std::string& text) { options.day_start = clock_time(text); }},
          {"--date-order", "ORDER", "dmy, mdy or ymd, for dates such as 01/02/2001",
           set_choice<DateOrder>(
               options.date_order,
               {{"dmy", DateOrder::dmy}, {"mdy", DateOrder::mdy}, {"ymd", DateOrder::ymd}})},
          {"--offset", "OFFSET", "From UTC, such as +01:00, of the times that have none",
           [this](const std::string& text) { options.offset = tables::read_offset(text); }},
          {"--decimal", "MARK", "point or comma, for numbers such as 1,234",
           set_choice<char>(options.decimal_mark, {{"point", '.'}, {"comma", ','}})},
          {"--encoding", "NAME", "Of tables that are not Unicode (default windows-1252)",
           set_text(options.encoding)},
      });
}

Source::Loaded Source::load() const {
  if (file.empty() == (jobs.empty() && shifts.empty()) || jobs.empty() != shifts.empty()) {
    throw InputError("give either an instance in JSON, or both --jobs and --shifts");
  }
  if (file.empty()) {
    tables::Spreadsheet sheet = tables::read_spreadsheet(
        {read_bytes(jobs), origin_of(jobs)}, {read_bytes(shifts), origin_of(shifts)}, options);
    tell_notes(sheet.notes);
    return {std::move(sheet.instance), std::move(sheet.notation)};
  }
  Loaded loaded{load_instance(file)};
  if (!options.problem || options.problem == problem_of(loaded.instance)) return loaded;
  auto* scheduling = std::get_if<Instance>(&loaded.instance);
  if (scheduling == nullptr)
    throw InputError("--problem", origin_of(file) + " has no jobs and shifts");
  scheduling->problem = *options.problem;
  return loaded;
}

void Source::protect_from(const std::string& path) const {
  for (const std::string& input : {file, jobs, shifts}) {
    std::error_code missing;
    if (std::filesystem::is_regular_file(input, missing) &&
        std::filesystem::equivalent(input, path, missing)) {
      throw InputError(origin_of(path), "is an input, and would be overwritten");
    }
  }
}

NamedSet load_set(std::string_view argument) {
  if (is_set_text(trimmed(argument))) return unnamed(parse_shift_set(argument));
  const std::string path(argument);
  if (std::error_code missing; path != "-" && !std::filesystem::exists(path, missing)) {
    throw InputError(quote(path), "is no file, nor S1 to S6, nor a list such as \"(0,2),(1,4)\"");
  }
  std::string bytes = read_bytes(path);
  const std::string text = decode_text(bytes, origin_of(path));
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
