#include "lib/io/result_json.hpp"
#include "planner/report/report.hpp"

namespace shiftclass {

void write_explanation(JsonWriter& json, const Report& report, const AnyInstance& instance) {
  const Explanation& found = *report.explanation;
  const auto jobs = [&](const char* key, const std::vector<std::size_t>& list) {
    json.list(key, list, [&](std::size_t j) { json.value(report.instance->jobs[j].id); });
  };
  constexpr std::array<std::string_view, 4> kinds = {"uncovered", "overload", "conflict",
                                                     "not-found"};
  json.begin_object().member("reason", kinds.at(static_cast<std::size_t>(found.kind)));
  json.member("text", explaining_sentences(report).front().second);
  jobs("jobs", found.jobs);
  if (found.kind == Explanation::Kind::conflict) json.key("minimal").boolean(found.minimal);
  if (found.partial) {
    Result partial = *found.partial;
    partial.certificate = nullptr;  // It speaks of another problem than the instance's.
    write_result_members(json.key("partial").begin_object(), partial, instance);
    json.end_object();
  }
  jobs("dropped", report.dropped());
  if (found.extra) {
    json.key("extra").begin_object();
    for (std::size_t z = 0; z < found.extra->size(); ++z) {
      if ((*found.extra)[z] > 0) json.member(report.instance->shifts[z].id, (*found.extra)[z]);
    }
    json.end_object().key("extra_is_fewest").boolean(found.extra_is_fewest);
  }
  jobs("beyond_help", found.beyond_help);
  json.end_object();
}

}  // namespace shiftclass
