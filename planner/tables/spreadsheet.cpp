#include "planner/tables/spreadsheet.hpp"

#include "lib/model/text.hpp"
#include "planner/rota/rota.hpp"
#include "planner/tables/duty_flags.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/guess/guess.hpp"
#include "planner/tables/read/edits.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

TableFiles opened(SheetFiles given, const std::string& encoding, std::vector<std::string>& notes) {
  const auto is_same_workbook = [](const SheetFile& x, const SheetFile& y) {
    return x.bytes.starts_with("PK\3\4") && x.bytes == y.bytes;
  };
  const bool has_staff_with_jobs = is_same_workbook(given.jobs, given.staff);
  const bool has_absences_with_jobs = is_same_workbook(given.jobs, given.absences);
  const bool has_absences_with_staff = is_same_workbook(given.staff, given.absences);
  const auto open = [&](SheetFile& file) {
    return std::make_shared<TableFile>(std::move(file), encoding, notes);
  };
  TableFiles files{open(given.jobs)};
  files.staff = has_staff_with_jobs ? files.jobs : open(given.staff);
  if (!given.absences.origin.empty())
    files.absences = has_absences_with_jobs    ? files.jobs
                     : has_absences_with_staff ? files.staff
                                               : open(given.absences);
  return files;
}

void edit_saved(const TableFiles& files, const WantedSheets& sheets, const SheetOptions& options,
                Reading& reading) {
  if (!sheets.jobs.empty()) reading.jobs.sheet = sheets.jobs;
  if (!sheets.staff.empty()) reading.staff.sheet = sheets.staff;
  if (files.absences || !sheets.absences.empty()) {
    const auto table = std::ranges::find_if(reading.further, [](const TableReading& own) {
      return own.rows == Rows::absences && own.title.empty();
    });
    if (table == reading.further.end())
      throw InputError("--reading",
                       "it has no table of absences in a file or a sheet of its own; save a new "
                       "one with 'shiftclass read'");
    table->has_own_file = files.absences != nullptr;
    if (!sheets.absences.empty()) table->sheet = sheets.absences;
  }
  apply_options(options, reading);
  edit_columns(files, options, reading);
  edit_words(files, options, reading);
}

// It tells the options of the places, and that its sheet is in use.
std::optional<TravelFile> travel_of(const SheetFiles& files, SheetOptions& options,
                                    const std::string& saved_encoding) {
  if (files.travel.origin.empty() && files.travel.worksheet.empty()) return std::nullopt;
  SheetFile file = files.travel.origin.empty() ? files.jobs : files.travel;
  file.worksheet = files.travel.worksheet;
  if (file.bytes == files.jobs.bytes || file.bytes == files.staff.bytes)
    options.ignored_sheets.push_back(file.worksheet);
  TravelFile travel = read_travel_file(
      std::move(file), options.encoding.empty() ? saved_encoding : options.encoding);
  options.places = travel.places;
  return travel;
}

void apply_duties(const DutyFlags& flags, const std::optional<TravelFile>& travel,
                  Spreadsheet& sheet) {
  if (flags.has_travel_table && !travel)
    throw InputError("--reading", "it was saved with a table of travel; give --travel again");
  const bool has_places = std::ranges::any_of(
      sheet.rota.rules.jobs, [](const JobRules& job) { return !job.place.empty(); });
  if (has_places && !travel && flags.speed.empty() && flags.travel_time.empty())
    throw InputError(
        "the jobs have places, and nothing says how long travel takes; give --travel, "
        "--travel-time or --speed");
  if (sheet.notation.style.kind == TimeStyle::Kind::number && (travel || flags != DutyFlags{}))
    throw InputError(
        "limits and travel are in hours and minutes, and the times have no unit; --times hours, "
        "minutes or hhmm says which");
  apply_limit_flags(flags, sheet);
  apply_travel(flags, travel ? &*travel : nullptr, sheet);
  validate_rota(sheet.rota);
}

void append(std::vector<std::string>& list, const std::vector<std::string>& more) {
  list.insert(list.end(), more.begin(), more.end());
}

}  // namespace

Spreadsheet Understanding::take_sheet() {
  questions.require_none();
  if (!sheet) throw std::logic_error("the tables gave neither a rota nor a question");
  return std::move(*sheet);
}

Understanding understand(SheetFiles files, const SheetOptions& given,
                         std::optional<Reading> saved) {
  SheetOptions options = given;
  const std::optional<TravelFile> travel =
      travel_of(files, options, saved ? saved->settings.encoding : "");
  const WantedSheets sheets{files.jobs.worksheet, files.staff.worksheet, files.absences.worksheet};
  std::vector<std::string> notes;
  const TableFiles open = opened(
      std::move(files),
      options.encoding.empty() && saved ? saved->settings.encoding : options.encoding, notes);
  Understanding found;
  if (saved) edit_saved(open, sheets, options, *saved);
  const std::optional<int> saved_year =
      saved && !options.year ? saved->settings.year : std::nullopt;
  Guess guess =
      saved ? Guess{std::move(*saved)} : guess_reading(open, sheets, options, found.questions);
  found.reading = std::move(guess.reading);
  if (guess.has_headers) found.sheet = read_rota(open, found.reading, found.questions);
  if (!found.sheet) return found;
  if (found.questions.all().empty())
    found.questions.attempt_whole(
        [&] { apply_duties(found.reading.settings.duties, travel, *found.sheet); });
  append(found.sheet->notes, notes);
  append(found.sheet->notes, guess.notes);
  append(found.sheet->notation.caveats, guess.caveats);
  if (saved_year)
    found.sheet->notation.caveats.push_back("Dates without a year were taken to be in " +
                                            std::to_string(*saved_year) +
                                            ", as the reading says. --year changes that.");
  return found;
}

Spreadsheet read_spreadsheet(SheetFile jobs, SheetFile shifts, const SheetOptions& options) {
  return understand({std::move(jobs), std::move(shifts)}, options).take_sheet();
}

Spreadsheet read_shift_times(SheetFile shifts) {
  std::vector<std::string> notes;
  const WantedSheets sheets{.staff = shifts.worksheet};
  const TableFiles files{.staff = std::make_shared<TableFile>(std::move(shifts), "", notes)};
  Questions questions;
  const Guess guess = guess_reading(files, sheets, {}, questions);
  questions.require_none();
  Spreadsheet sheet = read_times_of_shifts(files, guess.reading);
  append(sheet.notes, notes);
  append(sheet.notes, guess.notes);
  return sheet;
}

Length read_gap(std::string_view text) {
  if (const std::optional<Rational> minutes = read_length(text, english_spelling()))
    return {*minutes, true};
  try {
    if (const Rational amount = Rational::parse(text); amount >= 0) return {amount};
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the next message says more.
  }
  throw InputError(quote(text) + " is not a length of time such as 0:15 or 15min");
}

std::optional<WrittenTime> read_time_in_english(std::string_view text) {
  return read_time(text, english_spelling());
}

}  // namespace shiftclass::tables
