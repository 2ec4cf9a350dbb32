#include <algorithm>
#include <map>

#include "planner/report/files/files.hpp"
#include "planner/rota/duty.hpp"
#include "planner/rota/json.hpp"

namespace shiftclass {
namespace {

void write_plan(JsonWriter& json, const Result& result, const Report& report) {
  const Notation& notation = *report.notation;
  write_rota_result_members(json, result, *report.rota, [&](std::size_t j) {
    if (notation.details.empty()) return;
    const JobDetails& own = notation.details[j];
    if (!own.label.empty()) json.member("label", own.label);
    if (std::ranges::count(own.cells, "") == std::ssize(own.cells)) return;
    json.key("columns").begin_object();
    for (std::size_t k = 0; k < own.cells.size(); ++k) {
      if (!own.cells[k].empty()) json.member(notation.carried[k], own.cells[k]);
    }
    json.end_object();
  });
}

void write_duties(JsonWriter& json, const Report& report) {
  json.list("duties", duties_of(*report.rota, *report.plan()), [&](const Duty& duty) {
    const std::size_t shift = duty.shifts.front();
    json.begin_object().member(report.person(shift).empty() ? "shift" : "person",
                               worker_name(*report.rota, shift));
    if (report.person(shift).empty()) json.member("machine", duty.machine);
    json.member("work", usage_of(report.instance(), duty.stops, {}).work);
    json.list("jobs", duty.stops, [&](const Stop& stop) {
      json.begin_object().member("job", report.instance().jobs[stop.job].id);
      if (&stop != duty.stops.data())
        json.member("travel", stop.trip.value_or(Trip{}).time).member("idle", stop.idle);
      json.end_object();
    });
    json.end_object();
  });
}

void write_explanation(JsonWriter& json, const Report& report) {
  const Explanation& found = *report.explanation;
  const auto jobs = [&](const char* key, const std::vector<std::size_t>& list) {
    json.list(key, list, [&](std::size_t j) { json.value(report.instance().jobs[j].id); });
  };
  constexpr std::array<std::string_view, 5> kinds = {"uncovered", "overload", "conflict",
                                                     "not-found", "cost"};
  json.begin_object().member("reason", kinds.at(static_cast<std::size_t>(found.reason.kind)));
  json.member("text", explaining_sentences(report).front().second);
  jobs("jobs", found.reason.jobs);
  if (found.reason.kind == Reason::Kind::conflict)
    json.key("minimal").boolean(found.reason.minimal);
  if (!found.reason.binding.empty())
    json.list("binding", found.reason.binding, [&](DutyRule rule) {
      json.value(duty_rule_keys.at(static_cast<std::size_t>(rule)));
    });
  if (found.partial) {
    Result partial = *found.partial;
    partial.certificate = nullptr;  // It speaks of another problem than the instance's.
    write_plan(json.key("partial").begin_object(), partial, report);
    json.end_object();
  }
  jobs("dropped", report.dropped());
  if (found.remedy) {
    std::map<std::size_t, std::int64_t> extra;
    for (const Addition& addition : found.remedy->additions)
      extra[addition.shift] += addition.machines;
    json.key("extra").begin_object();
    for (const auto& [z, machines] : extra) json.member(report.instance().shifts[z].id, machines);
    json.end_object().key("extra_is_fewest").boolean(found.remedy->is_fewest);
  }
  jobs("beyond_help", found.remedy.value_or(Remedy{}).beyond_help);
  json.end_object();
}

void write_unread(JsonWriter& json, const Unread& part) {
  json.begin_object().member("kind", name_of(part.kind)).member("place", part.place);
  json.member("text", to_string(part)).member("count", part.count);
  json.list("cells", part.cells, [&](const UnreadCell& cell) {
    json.begin_object();
    if (cell.row > 0) json.member("row", cell.row);
    if (cell.column > 0) json.member("column", cell.column);
    json.member("text", cell.text).end_object();
  });
  json.end_object();
}

void write_continuity(JsonWriter& json, const Continuity& continuity) {
  const auto write_holder = [&](const Holder& holder) {
    json.begin_object().member(holder.machine == 0 ? "person" : "shift", holder.name);
    if (holder.machine > 0) json.member("machine", holder.machine);
    json.end_object();
  };
  json.begin_object().member("kept", continuity.kept).member("earlier", continuity.earlier);
  json.key("proved").boolean(continuity.is_most);
  json.list("changes", continuity.changes, [&](const Change& change) {
    json.begin_object().member("job", change.name);
    json.list("from", change.from, write_holder).list("to", change.to, write_holder).end_object();
  });
  json.end_object();
}

}  // namespace

std::string result_json(const Report& report) {
  JsonWriter json;
  write_plan(json.begin_object(), *report.result, report);
  if (needs_duties(report.rota->rules) && report.plan() != nullptr) write_duties(json, report);
  if (!report.notation->caveats.empty())
    json.list("caveats", report.notation->caveats,
              [&](const std::string& text) { json.value(text); });
  if (!report.notation->unread.empty())
    json.list("unread", report.notation->unread,
              [&](const Unread& part) { write_unread(json, part); });
  if (report.explanation != nullptr) write_explanation(json.key("explanation"), report);
  if (report.refinement.continuity)
    write_continuity(json.key("replanning"), *report.refinement.continuity);
  if (const std::optional<Spread>& spread = report.refinement.spread) {
    json.key("balance").begin_object().member("least", spread->least).member("most", spread->most);
    json.member("spread", spread->most - spread->least).key("proved").boolean(spread->is_least);
    json.end_object();
  }
  return json.end_object().take() + "\n";
}

}  // namespace shiftclass
