#include <algorithm>

#include <fmt/core.h>

#include "lib/io/text_table.hpp"
#include "lib/model/text.hpp"
#include "planner/report/report.hpp"

namespace shiftclass {
namespace {

bool same_machine(const Stint& x, const Stint& y) {
  return x.placement.shift == y.placement.shift && x.placement.machine == y.placement.machine;
}

std::string use_of_shifts(const Report& report, const std::vector<Stint>& work) {
  const Instance& instance = *report.instance;
  const std::vector<std::int64_t>* extra =
      report.explanation != nullptr && report.explanation->extra ? &*report.explanation->extra
                                                                 : nullptr;
  TextRows rows = {{"shift", "time", report.notation->for_planners ? "people" : "machines", "jobs",
                    "busy", extra != nullptr ? "to add" : ""}};
  auto stint = work.begin();
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    const Shift& shift = instance.shifts[z];
    const auto first = stint;
    std::int64_t used = 0;
    double busy = 0;
    for (; stint != work.end() && stint->placement.shift == z; ++stint) {
      used += stint == first || !same_machine(*stint, *(stint - 1)) ? 1 : 0;
      busy += ((stint->finish - stint->start) / (shift.end - shift.begin)).to_double();
    }
    rows.push_back({printable(shift.id), to_string(report.notation->of_shift(instance, z)),
                    shift.machines == unlimited ? std::to_string(used)
                                                : fmt::format("{} of {}", used, shift.machines),
                    std::to_string(stint - first),
                    used == 0 ? "" : fmt::format("{:.0f}%", 100 * busy / static_cast<double>(used)),
                    extra != nullptr && (*extra)[z] > 0 ? std::to_string((*extra)[z]) : ""});
  }
  return aligned(rows, "llrrrr");
}

std::string dropped_text(const Report& report) {
  TextRows rows;
  for (const std::size_t j : report.dropped()) {
    const Job& job = report.instance->jobs[j];
    const bool valued = report.instance->problem == Problem::mscs || job.value != 1;
    rows.push_back({to_string(report.notation->of_job(*report.instance, j)), printable(job.id),
                    valued ? "value " + number_text(job.value) : ""});
  }
  return rows.empty() ? ""
                      : fmt::format("\nDropped, {}:\n{}", counted(rows.size(), "job"),
                                    aligned(rows, "", "  "));
}

std::string jobs_of_machines(const Report& report, const std::vector<Stint>& work) {
  const Instance& instance = *report.instance;
  std::string text;
  for (auto first = work.begin(); first != work.end();) {
    const Placement& machine = first->placement;
    text += fmt::format("\n{}, {} {}:\n", printable(instance.shifts[machine.shift].id),
                        report.notation->for_planners ? "person" : "machine", machine.machine);
    TextRows rows;
    for (const Stint& own = *first; first != work.end() && same_machine(*first, own); ++first) {
      rows.push_back(
          {to_string(report.label_of(*first)), printable(instance.jobs[first->placement.job].id)});
    }
    text += aligned(rows, "", "  ");
  }
  return text;
}

}  // namespace

std::string roster_text(const Report& report) {
  std::string text = headline(report);
  for (const auto& [title, sentence] : explaining_sentences(report))
    text += fmt::format("\n{}: {}\n", title, sentence);
  if (report.plan() == nullptr && !report.result->stints) return text;
  const std::vector<Stint> work = report.work();
  return text + "\n" + use_of_shifts(report, work) + dropped_text(report) +
         jobs_of_machines(report, work);
}

std::string answer_text(const AnyInstance& instance, const Result& result) {
  const auto* numbers = std::get_if<N3dm>(&instance);
  const char* solution = numbers != nullptr ? "matching" : "colouring";
  if (result.status == Status::infeasible) {
    return fmt::format("infeasible: there is no {}{}\n", solution,
                       result.certificate ? "; proved" : "; there is no certificate of that");
  }
  if (result.status == Status::unknown)
    return fmt::format("unknown: no {} was found, and there may be one\n", solution);
  TextRows rows;
  for (const auto& [i, j, k] : result.matching.value_or(std::vector<Triple>{})) {
    if (numbers == nullptr) break;
    rows.push_back({fmt::format("a{} + b{} + c{}", i + 1, j + 1, k + 1),
                    fmt::format("= {} + {} + {} = 1", numbers->a[i].str(), numbers->b[j].str(),
                                numbers->c[k].str())});
  }
  for (const std::int64_t colour : result.colouring.value_or(std::vector<std::int64_t>{})) {
    rows.push_back({fmt::format("arc {}", rows.size() + 1), fmt::format("colour {}", colour)});
  }
  return fmt::format("feasible: there is a {}\n{}", solution, aligned(rows, "", "  "));
}

}  // namespace shiftclass
