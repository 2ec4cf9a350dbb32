#include <map>

#include "planner/report/report.hpp"
#include "planner/rota/json.hpp"

namespace shiftclass {

void write_explanation(JsonWriter& json, const Report& report) {
  const Explanation& found = *report.explanation;
  const auto jobs = [&](const char* key, const std::vector<std::size_t>& list) {
    json.list(key, list, [&](std::size_t j) { json.value(report.instance().jobs[j].id); });
  };
  constexpr std::array<std::string_view, 4> kinds = {"uncovered", "overload", "conflict",
                                                     "not-found"};
  json.begin_object().member("reason", kinds.at(static_cast<std::size_t>(found.reason.kind)));
  json.member("text", explaining_sentences(report).front().second);
  jobs("jobs", found.reason.jobs);
  if (found.reason.kind == Reason::Kind::conflict)
    json.key("minimal").boolean(found.reason.minimal);
  if (found.partial) {
    Result partial = *found.partial;
    partial.certificate = nullptr;  // It speaks of another problem than the instance's.
    write_rota_result_members(json.key("partial").begin_object(), partial, *report.rota);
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

}  // namespace shiftclass
