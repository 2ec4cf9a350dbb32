#include "cli/outputs.hpp"

#include <algorithm>
#include <charconv>
#include <ctime>

#include <sys/stat.h>

#include "lib/io/files.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/report/page/page.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/read/zone.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

// The option that writes a file of this name, if the name tells.
std::string option_for(const std::string& path) {
  const std::string name = lower_case(path);
  for (const auto& [ending, option] : {std::pair{".xlsx", "--xlsx"},
                                       {".xls", "--xlsx"},
                                       {".ics", "--ics"},
                                       {".csv", "--csv"},
                                       {".svg", "--gantt"},
                                       {".html", "--gantt"},
                                       {".htm", "--gantt"}}) {
    if (name.ends_with(ending)) return option;
  }
  return {};
}

std::int64_t day_named(const std::string& text) {
  const std::optional<tables::WrittenTime> time = tables::read_time_in_english(text);
  if (!time || !time->date || time->clock || time->date->order != DateOrder::ymd)
    throw InputError(quote(text) + " is not a date such as 2026-03-02");
  return tables::day_of(*time->date, DateOrder::ymd);
}

// So that the same files give the same calendar, and changed ones a newer one.
std::int64_t last_change_of(const Source& source) {
  std::optional<std::int64_t> last;
  for (const std::string& path : source.paths()) {
    struct stat status{};
    if (::stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode))
      last = std::max<std::int64_t>(last.value_or(0), status.st_mtime);
  }
  return last ? *last : std::time(nullptr);
}

}  // namespace

void Writer::write(const std::string& path, const std::function<std::string()>& content) {
  if (path.empty()) return;
  // Whatever stops the content from being made is named after its file. write_file does so itself.
  std::string place = path == "-" ? "" : printable(path) + ": ";
  const auto note = [&](const std::exception& error) {
    failures_ += (failures_.empty() ? "" : "; ") + place + error.what();
  };
  try {
    const std::string text = content();
    place.clear();
    write_file(path, text);
  } catch (const OutputError& error) {
    note(error);
  } catch (const InputError& error) {
    note(error);
  } catch (...) {
    if (!fault_) fault_ = std::current_exception();
  }
}

void Writer::finish() const {
  if (fault_) std::rethrow_exception(fault_);
  if (!failures_.empty()) throw OutputError(failures_);
}

void PlanFiles::add_options(std::vector<Parameter>& parameters) {
  parameters.insert(
      parameters.end(),
      {
          file_to_write("--gantt",
                        "Draw the schedule: .html is a page to hand out, and .svg a picture",
                        gantt_),
          file_to_write("--csv", "Write the assignment as a table", csv_),
          file_to_write("--xlsx",
                        "Write the assignment, the rota by person and the summary as a workbook",
                        xlsx_),
          file_to_write("--ics", "Write a calendar, with an event for each job and person", ics_),
          {"--ics-person", "NAME", "Only this person's events", set_text(calendar_.person)},
          {"--ics-date", "DATE", "For times without dates: their day, or a day of their week",
           [this](const std::string& text) { ics_day_ = day_named(text); }},
      });
}

std::vector<std::string> PlanFiles::paths() const {
  std::vector<std::string> all = {csv_, xlsx_, ics_, gantt_};
  std::erase(all, "");
  return all;
}

void PlanFiles::require_fitting_names() const {
  if (!gantt_.empty() && option_for(gantt_) != "--gantt")
    throw InputError("--gantt", quote(gantt_) + " ends in neither .svg nor .html");
  for (const auto& [option, path] :
       {std::pair{"--csv", csv_}, {"--xlsx", xlsx_}, {"--ics", ics_}}) {
    const std::string meant = option_for(path);
    // The first release wrote CSV under any name but a workbook's, and programs may rely on that.
    if (!meant.empty() && meant != option &&
        (std::string_view(option) != "--csv" || meant == "--xlsx"))
      throw InputError(
          option, quote(path) + " is the name of another kind of file, which " + meant + " writes");
  }
  if (ics_.empty() && (ics_day_ || !calendar_.person.empty()))
    throw InputError("--ics-person and --ics-date need --ics");
}

void PlanFiles::prepare(const Source& source, const Source::Loaded& loaded) {
  const auto* rota = std::get_if<Rota>(&loaded.instance);
  if (rota == nullptr && !paths().empty())
    throw InputError(
        "--csv, --xlsx, --ics and --gantt need jobs and shifts; reduce the instance first");
  if (ics_.empty()) return;
  calendar_.stamp = last_change_of(source);
  date_calendar(source, loaded);
  for (const Job& job : rota->instance.jobs) {
    if (calendar_.dated(job.finish) <= calendar_.dated(job.start))
      throw InputError("--ics-date", "the clock change leaves no time for " + quote(job.id) +
                                         "; try the other --clock-change");
  }
  if (!calendar_.person.empty()) find_person(*rota, loaded.notation);
}

void PlanFiles::date_calendar(const Source& source, const Source::Loaded& loaded) {
  using Kind = TimeStyle::Kind;
  const TimeStyle& style = loaded.notation.style;
  if (style.kind == Kind::number && !(ics_day_ && !source.file.name.empty()))
    throw InputError("--ics", source.file.name.empty()
                                  ? "the times are only numbers; --times says what they count"
                                  : "the times are only numbers; --ics-date makes them minutes "
                                    "from the start of that day");
  if ((style.kind == Kind::date) == ics_day_.has_value())
    throw InputError("--ics", ics_day_ ? "the times have dates, so that --ics-date has no use"
                                       : "the times have no dates; give their day, or a day of "
                                         "their week, as in --ics-date 2026-03-02");
  std::int64_t days = ics_day_.value_or(0);
  if (style.kind == Kind::week) days -= weekday_of(days) + undated_monday;
  std::optional<tables::Zone> zone;
  if (ics_day_ && !loaded.reading.settings.time_zone.empty())
    zone.emplace(loaded.reading.settings.time_zone);
  calendar_.is_utc = style.has_offset || zone;
  calendar_.dated = [days, zone, offset = style.offset,
                     later = loaded.reading.settings.later_at_clock_change](const Rational& time) {
    const Rational local = time + (Rational(days) * minutes_a_day);
    if (!zone) return local - offset;
    if (!later && zone->offset_at_local(local, false, {}) != zone->offset_at_local(local, true, {}))
      throw InputError("--ics-date",
                       "the clocks change at " + clock_text(local, {}) + " on " +
                           date_text(local, {}) +
                           "; --clock-change earlier or later says which time is meant");
    return local - zone->offset_at_local(local, later.value_or(false), {});
  };
}

void PlanFiles::find_person(const Rota& rota, const Notation& notation) {
  std::vector<std::string> names = rota.rules.absent;
  // A machine without a name is asked for by its shift and its number.
  const std::string_view digits = std::string_view(calendar_.person)
                                      .substr(calendar_.person.find_last_not_of("0123456789") + 1);
  std::int64_t number = 1;
  std::from_chars(digits.begin(), digits.end(), number);
  for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
    const std::string& person = rules_of_shift(rota.rules, z).person;
    names.push_back(person.empty() ? notation.machine_name(rota.instance.shifts[z].id, number)
                                   : person);
  }
  if (std::ranges::find(names, calendar_.person) != names.end()) return;
  const auto alike = std::ranges::find(names, tables::folded(calendar_.person), tables::folded);
  if (alike == names.end()) {
    std::ranges::transform(names, names.begin(), quote);
    throw InputError("--ics-person", quote(calendar_.person) + " is none of " +
                                         tables::joined(sorted_unique(names)));
  }
  calendar_.person = *alike;
}

void PlanFiles::write(const Report& report, Writer& writer) const {
  writer.write(csv_, [&] { return assignment_csv(report); });
  writer.write(xlsx_, [&] { return plan_workbook(report); });
  writer.write(ics_, [&] { return plan_calendar(report, calendar_); });
  writer.write(gantt_, [&] {
    return lower_case(gantt_).ends_with(".svg") ? gantt_svg(report) : roster_page(report);
  });
}

}  // namespace shiftclass::cli
