#include "planner/tables/earlier_plan.hpp"

#include <algorithm>
#include <charconv>
#include <deque>
#include <map>

#include <fmt/core.h>

#include "lib/io/json.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/csv.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/cells/workbook.hpp"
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
    jobs[on_one_line(entry.at("job").text())].holders.push_back(
        person ? Holder{on_one_line(person->text())}
               : Holder{on_one_line(entry.at("shift").text()),
                        std::max<std::int64_t>(entry.at("machine").integer(), 1)});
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
  return on_one_line(is_guarded ? text.substr(1) : text);
}

EarlierJobs jobs_in_rows(const std::vector<TableRow>& rows, const std::string& origin) {
  const auto [job, start, shift, machine, person] = std::array{
      column_named(rows[0], "job"), column_named(rows[0], "start"), column_named(rows[0], "shift"),
      column_named(rows[0], "machine"), column_named(rows[0], "person")};
  const std::optional<std::size_t> day = column_named(rows[0], "day");
  EarlierJobs jobs;
  for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
    EarlierJob& own = jobs[cell_of(*row, job)];
    own.start = (day ? cell_of(*row, day) + " " : "") + cell_of(*row, start);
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

// From the header on. Empty if there is none, as with the wrong delimiter.
std::vector<TableRow> table_in(const RowSource& next) {
  std::vector<TableRow> rows;
  try {
    for (std::optional<TableRow> row; (row = next()) && (!rows.empty() || row->number <= 100);) {
      if (!rows.empty() || is_header(*row)) rows.push_back(std::move(*row));
    }
  } catch (const InputError&) {
    if (!rows.empty()) throw;
  }
  return rows;
}

EarlierJobs jobs_in(std::string bytes, const std::string& origin) {
  if (bytes.starts_with("PK\3\4")) {
    Workbook book(std::move(bytes), origin);
    for (const Workbook::Worksheet& sheet : book.sheets()) {
      std::vector<TableRow> rows = book.read(sheet).rows;
      rows.erase(rows.begin(), std::ranges::find_if(rows, is_header));
      if (!rows.empty()) return jobs_in_rows(rows, origin);
    }
  } else {
    std::vector<std::string> notes;
    const std::string text = decoded(std::move(bytes), origin, "", notes);
    if (trimmed(text).starts_with('{')) return jobs_in_json(text, origin);
    for (const char delimiter : {',', ';', '\t', '|'}) {
      const std::vector<TableRow> rows = table_in(csv_rows(text, delimiter, origin));
      if (!rows.empty()) return jobs_in_rows(rows, origin);
    }
  }
  throw InputError(origin,
                   "is no plan as --csv, --xlsx or --json writes one: its header needs 'job', and "
                   "'person' or else 'shift' and 'machine'");
}

// As a workbook's cell shows it, to the minute.
std::string start_in_workbook(const Job& job, TimeStyle style) {
  style.order = DateOrder::ymd;
  style.twelve_hours = false;
  const std::string clock = clock_text(job.start, style);
  return style.kind >= TimeStyle::Kind::week ? date_text(job.start, style) + " " + clock : clock;
}

// "2026-03-02" of "2026-03-02 9:00 AM".
std::string day_in(const std::string& start) {
  const std::size_t clock = start.find(':');
  const std::size_t end = start.find_last_of(" T", clock);
  return clock == std::string::npos || end == std::string::npos ? "" : start.substr(0, end);
}

// The id of a name that repeats has its row in it, which changes when a row is added above. So a
// job is looked for by its name and start, then by its name and day, and only then by its id.
class Matcher {
 public:
  Matcher(EarlierJobs& earlier, const Instance& instance, const Notation& notation)
      : earlier_(&earlier),
        instance_(&instance),
        notation_(&notation),
        matches_(instance.jobs.size()),
        found_(matches_.size()) {}

  std::vector<EarlierJob> run() {
    std::map<std::string, int> of_name;
    for (const auto& [id, job] : *earlier_)
      of_name[name_as_written(id)] += job.start.empty() ? 0 : 1;
    match_by([](const std::string& start) { return start; });
    match_by(day_in);
    for (std::size_t j = 0; j < matches_.size(); ++j) {
      const std::string id = on_one_line(instance_->jobs[j].id);
      if (of_name[name_as_written(id)] <= 1) take(j, id);
    }
    return std::move(matches_);
  }

 private:
  void take(std::size_t j, const std::string& id) {
    auto entry = found_[j] ? EarlierJobs::node_type() : earlier_->extract(id);
    if (!entry) return;
    matches_[j] = std::move(entry.mapped());
    found_[j] = true;
  }

  void match_by(std::string (*key_of)(const std::string&)) {
    std::map<std::pair<std::string, std::string>, std::deque<std::string>> by_key;
    for (const auto& [id, job] : *earlier_) {
      if (!job.start.empty()) by_key[{name_as_written(id), key_of(job.start)}].push_back(id);
    }
    for (std::size_t j = 0; j < matches_.size() && !by_key.empty(); ++j) {
      const std::string id = on_one_line(instance_->jobs[j].id);
      for (const std::string& start : {on_one_line(notation_->of_job(*instance_, j).from),
                                       start_in_workbook(instance_->jobs[j], notation_->style)}) {
        const auto alike = by_key.find({name_as_written(id), key_of(start)});
        if (alike == by_key.end()) continue;
        if (std::ranges::find(alike->second, id) != alike->second.end()) take(j, id);
        for (; !found_[j] && !alike->second.empty(); alike->second.pop_front())
          take(j, alike->second.front());
      }
    }
  }

  EarlierJobs* earlier_;
  const Instance* instance_;
  const Notation* notation_;
  std::vector<EarlierJob> matches_;
  std::vector<bool> found_;
};

}  // namespace

EarlierPlan read_earlier_plan(std::string bytes, const std::string& origin, const Rota& rota,
                              const Notation& notation) {
  EarlierJobs earlier = jobs_in(std::move(bytes), origin);
  const std::size_t listed = earlier.size();
  if (std::ranges::all_of(earlier, [](const auto& entry) { return entry.second.holders.empty(); }))
    throw InputError(origin, "gives no job to anybody, so that there is nothing to keep");
  std::map<std::string, Holder> exact;
  std::map<std::string, Holder> alike;
  for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
    const Holder own{worker_name(rota, z), rules_of_shift(rota.rules, z).person.empty() ? 1 : 0};
    exact.emplace(on_one_line(own.name), own);
    alike.emplace(folded(on_one_line(own.name)), own);
  }
  EarlierPlan plan;
  for (EarlierJob& job : Matcher(earlier, rota.instance, notation).run()) {
    for (Holder& holder : job.holders) {
      const auto& names = exact.contains(holder.name) ? exact : alike;
      const auto known = names.find(&names == &exact ? holder.name : folded(holder.name));
      if (known != names.end())
        holder = {known->second.name,
                  known->second.machine * std::max<std::int64_t>(holder.machine, 1)};
    }
    plan.holders.push_back(sorted_unique(std::move(job.holders)));
  }
  if (earlier.size() == listed)
    throw InputError(origin,
                     "has none of these jobs; its first is " + quote(earlier.begin()->first));
  for (auto& [id, job] : earlier) {
    if (!job.holders.empty()) plan.gone.emplace_back(id, std::move(job.holders));
  }
  return plan;
}

}  // namespace shiftclass::tables
