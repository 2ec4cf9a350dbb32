#include <algorithm>

#include "lib/model/text.hpp"
#include "planner/report/files/files.hpp"
#include "planner/report/files/further_columns.hpp"
#include "planner/report/files/sheet_writer.hpp"
#include "planner/report/hours.hpp"

namespace shiftclass {
namespace {

using Kind = SheetCell::Kind;
using Row = std::vector<SheetCell>;

constexpr int serial_of_1970 = 25'569;

SheetCell text(std::string_view content) { return {Kind::text, on_one_line(content)}; }

Row headings(std::initializer_list<const char*> names) {
  Row row;
  for (const char* name : names) row.push_back({Kind::heading, name});
  return row;
}

template <class Texts>
void add_cells(Row& row, Kind kind, const Texts& texts) {
  for (const std::string_view own : texts)
    row.push_back(own.empty() ? SheetCell{} : SheetCell{kind, on_one_line(own)});
}

// A spreadsheet has 15 digits. A number that they would change is given as text.
SheetCell number(const Rational& x) {
  const std::string shown = number_text(x);
  if (shown.size() > 15 || shown.find('/') != std::string::npos) return text(shown);
  return {Kind::number, shown, x.to_double()};
}

class Times {
 public:
  explicit Times(const TimeStyle& style) : style_(&style) {}

  // The clock's time, with its date if it has one.
  [[nodiscard]] SheetCell moment(const Rational& time) const {
    if (style_->kind != TimeStyle::Kind::date) return clock(time);
    const Rational serial = (style_->local(time) / minutes_a_day) + serial_of_1970;
    if (serial < 61)  // Before March 1900, a spreadsheet has no dates, or wrong ones.
      return text(date_text(time, *style_) + " " + clock_text(time, *style_));
    return {Kind::date_and_time, "", serial.to_double()};
  }

  [[nodiscard]] SheetCell clock(const Rational& time) const {
    if (style_->kind == TimeStyle::Kind::number) return number(time);
    const Rational days = style_->local(time) / minutes_a_day;
    return {Kind::time, "", (days - days.floor()).to_double()};
  }

  [[nodiscard]] SheetCell day(const Rational& time) const {
    const std::int64_t serial = day_at(style_->local(time)) + serial_of_1970;
    if (style_->kind == TimeStyle::Kind::week || serial < 61) return text(date_text(time, *style_));
    return {Kind::date, "", static_cast<double>(serial)};
  }

  [[nodiscard]] SheetCell length(const Rational& length) const {
    if (style_->kind == TimeStyle::Kind::number) return number(length);
    return {Kind::length, "", (length / minutes_a_day).to_double()};
  }

 private:
  const TimeStyle* style_;
};

// The plan's own columns of the CSV, then those that it lacks, and last those from the table of
// jobs.
Sheet assignment_sheet(const Report& report, const Times& times) {
  const Instance& instance = report.instance();
  const bool named = has_people(report.rota->rules);
  const bool weekly = report.notation->style.kind == TimeStyle::Kind::week;
  const std::vector<std::size_t> dropped = report.dropped();
  Sheet sheet{"Assignment", {headings({"job", "start", "finish", "shift", "machine", "status"})}};
  if (named) sheet.rows[0].push_back({Kind::heading, "person"});
  if (weekly) sheet.rows[0].push_back({Kind::heading, "day"});
  if (!dropped.empty()) sheet.rows[0].push_back({Kind::heading, "reason"});
  add_cells(sheet.rows[0], Kind::heading, further_headings(*report.notation));
  std::vector<std::pair<Rational, Row>> rows;
  for (const Stint& stint : report.work()) {
    const auto& [job, shift, machine] = stint.placement;
    Row row = {
        text(instance.jobs[job].id),     times.moment(stint.start), times.moment(stint.finish),
        text(instance.shifts[shift].id), number(machine),           text("placed")};
    if (named) row.push_back(text(report.person(shift)));
    if (weekly) row.push_back(times.day(stint.start));
    if (!dropped.empty() && !report.notation->details.empty()) row.emplace_back();
    add_cells(row, Kind::text, further_cells(*report.notation, job));
    rows.emplace_back(stint.start, std::move(row));
  }
  const std::vector<std::string> reasons = reasons_for_dropping(report);
  for (std::size_t k = 0; k < dropped.size(); ++k) {
    const Job& job = instance.jobs[dropped[k]];
    Row row = {text(job.id),
               times.moment(job.start),
               times.moment(job.finish),
               {},
               {},
               text(report.plan() != nullptr ? "dropped" : "no plan")};
    if (named) row.emplace_back();
    if (weekly) row.push_back(times.day(job.start));
    row.push_back({Kind::paragraph, reasons[k]});
    add_cells(row, Kind::text, further_cells(*report.notation, dropped[k]));
    rows.emplace_back(job.start, std::move(row));
  }
  std::ranges::stable_sort(rows, {}, &std::pair<Rational, Row>::first);
  for (auto& [start, row] : rows) sheet.rows.push_back(std::move(row));
  return sheet;
}

Sheet rota_sheet(const Report& report, const std::vector<Lane>& lanes, const Times& times) {
  Sheet sheet{"Rota", {headings({"person", "day", "start", "finish", "job", "length"})}};
  const bool has_days = report.notation->style.kind >= TimeStyle::Kind::week;
  if (!has_days) sheet.rows[0].erase(sheet.rows[0].begin() + 1);
  const std::vector<LaneHours> hours = hours_of(report, lanes);
  if (!hours.empty()) sheet.rows[0].push_back({Kind::heading, "before it"});
  add_cells(sheet.rows[0], Kind::heading, further_headings(*report.notation, false));
  for (const Lane& lane : lanes) {
    for (const Stint& stint : lane.work) {
      Row& row = sheet.rows.emplace_back(
          Row{text(lane.name), times.moment(stint.start), times.moment(stint.finish),
              text(name_as_written(report.job_name(stint.placement.job))),
              times.length(stint.finish - stint.start)});
      if (has_days) row.insert(row.begin() + 1, times.day(stint.start));
      if (!hours.empty())
        row.push_back(
            text(between_jobs_text(hours[&lane - lanes.data()], &stint - lane.work.data())));
      add_cells(row, Kind::text, further_cells(*report.notation, stint.placement.job, false));
    }
  }
  return sheet;
}

Sheet summary_sheet(const Report& report, const std::vector<Lane>& lanes, const Times& times) {
  Sheet sheet{.name = "Summary", .is_list = false};
  const auto add = [&](const char* title, const std::string& sentence) {
    sheet.rows.push_back({{Kind::heading, title}, {Kind::paragraph, sentence}});
  };
  const std::string lines = headline(report);
  add("Question", lines.substr(0, lines.find('\n')));
  add("Answer", std::string(trimmed(lines.substr(lines.find('\n')))));
  for (const std::string& caveat : report.notation->caveats) add("Note", caveat);
  for (const std::string& line : unread_lines(report)) add("Unread", line);
  if (!report.notation->style.zone.empty()) add("Time zone", report.notation->style.zone);
  for (const auto& [title, sentence] : explaining_sentences(report)) add(title, sentence);
  sheet.rows.insert(sheet.rows.end(), {{}, headings({"person", "working time", "jobs"})});
  const std::vector<LaneHours> hours = hours_of(report, lanes);
  if (!hours.empty())
    add_cells(sheet.rows.back(), Kind::heading, std::array{"travel", "nearest to a cap"});
  for (std::size_t k = 0; k < lanes.size(); ++k) {
    Row& row = sheet.rows.emplace_back(Row{
        text(lanes[k].name), times.length(lanes[k].working_time()), number(lanes[k].work.size())});
    if (!hours.empty())
      row.insert(row.end(), {times.length(hours[k].travel), text(hours[k].against_caps)});
  }
  return sheet;
}

Sheet sheet_of_unread(const std::vector<Unread>& unread) {
  Sheet sheet{"Unread", {headings({"kind", "place", "row", "column", "text"})}};
  const auto position = [](std::size_t k) { return k == 0 ? SheetCell{} : number(k); };
  for (const Unread& part : unread) {
    const Row start = {text(name_of(part.kind)), text(part.place)};
    if (part.cells.empty()) sheet.rows.push_back(start);
    for (const UnreadCell& cell : part.cells) {
      Row& row = sheet.rows.emplace_back(start);
      row.insert(
          row.end(),
          {position(cell.row), position(cell.column), {Kind::paragraph, on_one_line(cell.text)}});
    }
  }
  return sheet;
}

Sheet changes_sheet(const Report& report, const Continuity& continuity, const Times& times) {
  Sheet sheet{"Changes", {headings({"job", "start", "was with", "is with"})}};
  for (const Change& change : continuity.changes) {
    sheet.rows.push_back({text(report.job_name(change)),
                          change.job ? times.moment(report.instance().jobs[*change.job].start)
                                     : text("no longer listed"),
                          text(holders_text(report, change.from)),
                          text(holders_text(report, change.to))});
  }
  return sheet;
}

}  // namespace

std::string plan_workbook(const Report& report) {
  const Times times(report.notation->style);
  const std::vector<Lane> lanes = report.lanes();
  std::vector<Sheet> sheets;
  sheets.push_back(assignment_sheet(report, times));
  sheets.push_back(rota_sheet(report, lanes, times));
  sheets.push_back(summary_sheet(report, lanes, times));
  if (report.refinement.continuity)
    sheets.push_back(changes_sheet(report, *report.refinement.continuity, times));
  if (!report.notation->unread.empty()) sheets.push_back(sheet_of_unread(report.notation->unread));
  return xlsx_of(sheets);
}

}  // namespace shiftclass
