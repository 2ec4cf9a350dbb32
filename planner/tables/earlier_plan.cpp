#include "planner/tables/earlier_plan.hpp"

#include <algorithm>
#include <charconv>
#include <deque>
#include <map>

#include <fmt/core.h>

#include "lib/io/json.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/files/csv.hpp"
#include "planner/tables/files/workbook.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

struct EarlierJob {
  std::string start{};  // Empty in JSON.
  std::vector<Holder> holders{};
};
using EarlierJobs = std::map<std::string, EarlierJob>;  // By id, made printable.

EarlierJobs jobs_in_json(const std::string& text, const std::string& origin) {
  const JsonDocument document(text, origin);
  Json result = document.root();
  result.require_format("result", 2);
  if (const auto explanation = result.find("explanation");
      explanation && explanation->find("partial"))
    result = explanation->at("partial");
  EarlierJobs jobs;
  for (const Json& entry : result.at("assignment").items()) {
    const auto person = entry.find("person");
    jobs[printable(entry.at("job").text())].holders.push_back(
        person ? Holder{printable(person->text())}
               : Holder{printable(entry.at("shift").text()), entry.at("machine").integer()});
  }
  return jobs;
}

std::optional<std::size_t> column_named(const TableRow& header, std::string_view name) {
  const auto found = std::ranges::find(header.cells, name, folded);
  if (found == header.cells.end()) return std::nullopt;
  return found - header.cells.begin();
}

bool is_header(const TableRow& row) {
  return column_named(row, "job") && (column_named(row, "person") ||
                                      (column_named(row, "shift") && column_named(row, "machine")));
}

// In CSV, a name that looks like a formula was written after an apostrophe.
std::string cell_of(const TableRow& row, std::optional<std::size_t> column) {
  if (!column || *column >= row.cells.size()) return {};
  const std::string& text = row.cells[*column];
  const bool is_guarded = text.size() > 1 && text[0] == '\'' &&
                          std::string_view("=+-@").find(text[1]) != std::string_view::npos;
  return printable(is_guarded ? text.substr(1) : text);
}

EarlierJobs jobs_in_rows(const std::vector<TableRow>& rows, const std::string& origin) {
  const auto [job, start, shift, machine, person] = std::array{
      column_named(rows[0], "job"), column_named(rows[0], "start"), column_named(rows[0], "shift"),
      column_named(rows[0], "machine"), column_named(rows[0], "person")};
  EarlierJobs jobs;
  for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
    EarlierJob& own = jobs[cell_of(*row, job)];
    own.start = cell_of(*row, start);
    Holder holder{cell_of(*row, person)};
    // Where there are people, an emptied cell means nobody, whatever shift stands beside it.
    if (!person && !cell_of(*row, shift).empty()) {
      holder.name = cell_of(*row, shift);
      const std::string number = cell_of(*row, machine);
      const char* end = number.data() + number.size();
      if (std::from_chars(number.data(), end, holder.machine).ptr != end || holder.machine < 1)
        throw InputError(fmt::format("{}, row {}, column 'machine'", origin, row->number),
                         quote(number) + " is not a whole number from 1");
    }
    if (!holder.name.empty()) own.holders.push_back(std::move(holder));
  }
  return jobs;
}

EarlierJobs jobs_in(std::string bytes, const std::string& origin) {
  if (bytes.starts_with("PK\3\4")) {
    Workbook book(std::move(bytes), origin);
    for (const Workbook::Worksheet& sheet : book.sheets()) {
      const std::vector<TableRow> rows = book.rows_of(sheet);
      if (!rows.empty() && is_header(rows[0])) return jobs_in_rows(rows, origin);
    }
  } else {
    std::vector<std::string> notes;
    const std::string text = decoded(std::move(bytes), origin, "", notes);
    if (trimmed(text).starts_with('{')) return jobs_in_json(text, origin);
    const std::string first_line = replaced(text.substr(0, text.find_first_of("\r\n")), "\"", "");
    for (const char delimiter : {',', ';', '\t', '|'}) {
      if (!is_header(csv_rows(first_line, delimiter, origin)().value_or(TableRow{}))) continue;
      std::vector<TableRow> rows;
      for (const RowSource next = csv_rows(text, delimiter, origin); auto row = next();)
        rows.push_back(std::move(*row));
      return jobs_in_rows(rows, origin);
    }
  }
  throw InputError(origin,
                   "is no plan as --csv, --xlsx or --json writes one: its first row needs 'job', "
                   "and 'person' or else 'shift' and 'machine'");
}

// As a workbook's cell shows it, to the minute.
std::string start_in_workbook(const Job& job, TimeStyle style) {
  style.order = DateOrder::ymd;
  style.twelve_hours = false;
  const std::string clock = clock_text(job.start, style);
  return style.kind == TimeStyle::Kind::date ? date_text(job.start, style) + " " + clock : clock;
}

// The id of a name that repeats has its row in it, which changes when a row is added above.
std::vector<EarlierJob> take_matches(EarlierJobs& earlier, const Instance& instance,
                                     const Notation& notation) {
  std::map<std::pair<std::string, std::string>, std::deque<std::string>> by_start;
  for (const auto& [id, job] : earlier) {
    if (!job.start.empty()) by_start[{name_as_written(id), job.start}].push_back(id);
  }
  std::vector<EarlierJob> matches(instance.jobs.size());
  std::vector<bool> found(matches.size());
  const auto take = [&](std::size_t j, const std::string& id) {
    auto entry = found[j] ? EarlierJobs::node_type() : earlier.extract(id);
    if (!entry) return false;
    matches[j] = std::move(entry.mapped());
    found[j] = true;
    return true;
  };
  for (std::size_t j = 0; j < matches.size() && !by_start.empty(); ++j) {
    const std::string id = printable(instance.jobs[j].id);
    for (const std::string& start : {printable(notation.of_job(instance, j).from),
                                     start_in_workbook(instance.jobs[j], notation.style)}) {
      const auto alike = by_start.find({name_as_written(id), start});
      if (alike == by_start.end()) continue;
      if (std::ranges::find(alike->second, id) != alike->second.end()) take(j, id);
      for (; !found[j] && !alike->second.empty(); alike->second.pop_front())
        take(j, alike->second.front());
    }
  }
  for (std::size_t j = 0; j < matches.size(); ++j) take(j, printable(instance.jobs[j].id));
  return matches;
}

}  // namespace

EarlierPlan read_earlier_plan(std::string bytes, const std::string& origin, const Rota& rota,
                              const Notation& notation) {
  EarlierJobs earlier = jobs_in(std::move(bytes), origin);
  const std::size_t listed = earlier.size();
  std::map<std::string, Holder> exact;
  std::map<std::string, Holder> alike;
  for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
    const Holder own{worker_name(rota, z), rules_of_shift(rota.rules, z).person.empty() ? 1 : 0};
    exact.emplace(printable(own.name), own);
    alike.emplace(folded(printable(own.name)), own);
  }
  EarlierPlan plan;
  for (EarlierJob& job : take_matches(earlier, rota.instance, notation)) {
    for (Holder& holder : job.holders) {
      const auto& names = exact.contains(holder.name) ? exact : alike;
      const auto known = names.find(&names == &exact ? holder.name : folded(holder.name));
      if (known != names.end())
        holder = {known->second.name,
                  known->second.machine * std::max<std::int64_t>(holder.machine, 1)};
    }
    plan.holders.push_back(sorted_unique(std::move(job.holders)));
  }
  if (listed > 0 && earlier.size() == listed)
    throw InputError(origin,
                     "has none of these jobs; its first is " + quote(earlier.begin()->first));
  for (auto& [id, job] : earlier) {
    if (!job.holders.empty()) plan.gone.emplace_back(id, std::move(job.holders));
  }
  return plan;
}

}  // namespace shiftclass::tables
