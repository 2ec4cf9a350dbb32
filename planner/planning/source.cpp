#include "planner/planning/source.hpp"

#include "lib/io/dimacs.hpp"
#include "lib/io/encoding.hpp"
#include "lib/io/files.hpp"
#include "lib/io/instance_json.hpp"
#include "lib/io/smptsp.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/duty_flags.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {

AnyRota parse_instance_file(const std::string& path, const std::function<std::string()>& read,
                            GraphQuestion question, const TakeNote& take_note,
                            std::optional<Problem> usual) {
  const std::string lowered = lower_case(path);
  const std::string origin = origin_of(path);
  if (lowered.ends_with(".csv") || lowered.ends_with(".tsv") || lowered.ends_with(".xlsx"))
    throw InputError(
        origin, "an instance is JSON; tables go with solve --jobs JOBS.csv --shifts SHIFTS.csv");
  std::vector<std::string> warnings;
  const std::string text = read();
  AnyRota instance;
  if (is_dimacs(text, origin)) {
    if (!question.problem) question.problem = usual;
    instance = without_rules(parse_dimacs(text, origin, &warnings, question));
  } else if (is_smptsp(text) || (lowered.ends_with(".dat") && !trimmed(text).starts_with('{'))) {
    instance = Rota{parse_smptsp(text, origin)};
  } else {
    instance = parse_any_rota(text, origin, &warnings);
  }
  std::ranges::for_each(warnings, take_note);
  if (!std::holds_alternative<Graph>(instance)) {
    if (question.k) throw InputError("--k", origin + " is no graph");
    return instance;
  }
  AnyProblem graph = plain_instance(std::move(instance));
  ask_of(graph, question, origin);
  return without_rules(std::move(graph));
}

std::string Source::bytes_of(const InputFile& input) const {
  if (!has_bytes) return read_bytes(input.name);
  if (input.bytes.size() > limits::file_bytes)
    throw InputError(origin_of(input.name),
                     "is past the limit of " + std::to_string(limits::file_bytes >> 20) + " MiB");
  return input.bytes;
}

std::string Source::text_of(const InputFile& input) const {
  return decode_text(bytes_of(input), origin_of(input.name));
}

tables::Understanding Source::understand() const {
  const auto& [jobs, shifts, people, absences, reading, travel] = inputs;
  const InputFile& staff = people.name.empty() ? shifts : people;
  if (!file.name.empty() || jobs.name.empty() || shifts.name.empty() == people.name.empty())
    throw InputError(
        "give either an instance in JSON, or both --jobs and --shifts, or both --jobs and "
        "--people");
  if (question.k) throw InputError("--k", "is for a graph, and not for tables");
  tables::SheetOptions own = options;
  own.people = !people.name.empty();
  std::optional<tables::Reading> saved;
  if (!reading.name.empty())
    saved = tables::parse_reading(text_of(reading), origin_of(reading.name));
  tables::SheetFiles files{{bytes_of(jobs), origin_of(jobs.name), jobs_sheet},
                           {bytes_of(staff), origin_of(staff.name), shifts_sheet},
                           {.worksheet = absences_sheet}};
  if (!absences.name.empty())
    files.absences = {bytes_of(absences), origin_of(absences.name), absences_sheet};
  files.travel.worksheet = travel_sheet;
  if (!travel.name.empty()) files.travel = {bytes_of(travel), origin_of(travel.name), travel_sheet};
  return tables::understand(std::move(files), own, std::move(saved));
}

void Source::require_all_read(const std::vector<Unread>& unread) const {
  if (!is_strict || unread.empty()) return;
  std::string lines;
  for (const Unread& part : unread) lines += "\n  " + to_string(part);
  throw InputError("--strict",
                   "these parts of the tables would be left unread; take them out, say what they "
                   "mean with --column, --word or --struck, "
                   "or set them aside with --ignore, --ignore-text or --ignore-sheet:" +
                       lines);
}

Source::Loaded Source::load_tables(bool shows_caveats) const {
  tables::Understanding found = understand();
  tables::Spreadsheet sheet = found.take_sheet();
  std::ranges::for_each(sheet.notes, take_note);
  require_all_read(sheet.notation.unread);
  if (!shows_caveats) {
    std::ranges::for_each(sheet.notation.caveats, take_note);
    // The notes above name the columns.
    for (const Unread& part : sheet.notation.unread) {
      if (part.kind != Unread::Kind::column) take_note("unread: " + to_string(part));
    }
  }
  return {std::move(sheet.rota), std::move(sheet.notation), std::move(found.reading)};
}

// For an instance in JSON.
void Source::apply_duty_flags(Rota& rota, Notation& notation) const {
  tables::Spreadsheet sheet{.rota = std::move(rota), .has_amounts = true};
  tables::apply_limit_flags(options.duties, sheet);
  std::optional<tables::TravelFile> travel;
  if (!inputs.travel.name.empty())
    travel = tables::read_travel_file(
        {bytes_of(inputs.travel), origin_of(inputs.travel.name), travel_sheet}, options.encoding);
  tables::apply_travel(options.duties, travel ? &*travel : nullptr, sheet);
  take_note("the limits and travel take the times of " + origin_of(file.name) +
            " to be minutes, from the midnight before a Monday");
  std::ranges::for_each(sheet.notes, take_note);
  require_all_read(sheet.notation.unread);
  rota = std::move(sheet.rota);
  notation = std::move(sheet.notation);
}

Source::Loaded Source::load(bool shows_caveats) const {
  const auto& [jobs, shifts, people, absences, reading, travel] = inputs;
  if (file.name.empty() || !jobs.name.empty() || !shifts.name.empty() || !people.name.empty())
    return load_tables(shows_caveats);
  if (!options.columns.empty() || !options.ignored.empty())
    throw InputError("--column and --ignore are for tables, and not for JSON");
  if (!reading.name.empty() || !absences.name.empty() || !absences_sheet.empty() ||
      !options.words.empty())
    throw InputError("--reading, --absences and --word are for tables, and not for JSON");
  Loaded loaded{parse_instance_file(
      file.name, [&] { return text_of(file); }, {options.problem, question.k}, take_note)};
  loaded.reading.settings.time_zone = options.time_zone;
  loaded.reading.settings.later_at_clock_change = options.later_at_clock_change;
  auto* rota = std::get_if<Rota>(&loaded.instance);
  const bool has_duty_flags = options.duties != tables::DutyFlags{} || !travel.name.empty();
  if (rota == nullptr) {
    if (has_duty_flags)
      throw InputError(origin_of(file.name), "has no jobs and shifts, and so no limits or travel");
    if (options.gap ||
        (options.problem && options.problem != problem_of(plain_instance(loaded.instance))))
      throw InputError(options.gap ? "--gap" : "--problem",
                       origin_of(file.name) + " has no jobs and shifts");
    return loaded;
  }
  rota->instance.problem = options.problem.value_or(rota->instance.problem);
  if (options.gap) rota->rules.gap = options.gap->amount;
  if (options.gap && options.gap->has_unit)
    take_note("the gap is " + number_text(rota->rules.gap) + ", which takes the times of " +
              origin_of(file.name) + " to be minutes");
  if (has_duty_flags) apply_duty_flags(*rota, loaded.notation);
  loaded.notation.for_planners = has_people(rota->rules);
  return loaded;
}

}  // namespace shiftclass
