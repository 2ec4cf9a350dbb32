#include <filesystem>
#include <memory>
#include <set>

#include <fmt/core.h>
#include <unistd.h>

#include "cli/console.hpp"
#include "cli/source.hpp"
#include "lib/io/files.hpp"
#include "lib/io/result_json.hpp"
#include "lib/model/text.hpp"
#include "planner/report/report.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::cli {
namespace {

struct Arguments {
  Source source;
  SolveOptions solving;
  bool json = false;
  bool explain = false;
  std::optional<double> explain_time = 10;
  std::string output, csv, gantt;
};

void show_progress(const Progress& progress) {
  const auto figure = [](const std::optional<double>& x) {
    return x ? fmt::format("{:.8g}", *x + 0.0) : "none";
  };
  std::string line = progress.bound ? fmt::format("best {}, bound {}", figure(progress.value),
                                                  figure(progress.bound))
                                    : "searching";
  if (progress.value && progress.bound) {
    const double larger = std::max({std::abs(*progress.value), std::abs(*progress.bound), 1e-300});
    line +=
        fmt::format(", gap {:.3f}%", 100 * std::abs(*progress.value - *progress.bound) / larger);
  }
  show_status(fmt::format("{}, {}; Ctrl-C stops", line, counted(progress.nodes, "node")));
}

bool is_page(const std::string& path) {
  return lower_case(path).ends_with(".html") || lower_case(path).ends_with(".htm");
}

void require_usable_outputs(const Arguments& given) {
  if (!given.gantt.empty() && !is_page(given.gantt) && !lower_case(given.gantt).ends_with(".svg")) {
    throw InputError("--gantt", quote(given.gantt) + " ends in neither .svg nor .html");
  }
  std::set<std::filesystem::path> written;
  for (const std::string& path : {given.output, given.csv, given.gantt}) {
    given.source.protect_from(path);
    std::error_code reported_later;
    const auto file = std::filesystem::weakly_canonical(
        std::filesystem::absolute(path, reported_later), reported_later);
    if (path != "-" && !file.empty() && !written.insert(file).second)
      throw InputError(origin_of(path), "is named for two outputs");
  }
}

std::string json_of(const Report& report) {
  JsonWriter json;
  write_rota_result_members(json.begin_object(), *report.result, *report.rota);
  if (report.explanation != nullptr) write_explanation(json.key("explanation"), report);
  return json.end_object().take();
}

Exit run(Arguments& given) {
  require_usable_outputs(given);
  const Source::Loaded loaded =
      given.source.load(!given.json && given.output == "-" && ::isatty(STDOUT_FILENO) != 0);
  const auto* scheduling = std::get_if<Rota>(&loaded.instance);
  if (scheduling == nullptr && !(given.csv + given.gantt).empty())
    throw InputError("--csv and --gantt need jobs and shifts; reduce the instance first");
  given.solving.interrupt = &catch_interrupts();
  if (shows_status()) given.solving.progress = show_progress;
  const Result result = scheduling != nullptr
                            ? solve_rota(*scheduling, given.solving)
                            : solve_any(plain_instance(loaded.instance), given.solving);
  std::optional<Explanation> explanation;
  if (scheduling != nullptr && (given.explain || !given.json)) {
    given.solving.time_limit = given.explain_time;
    explanation = explain(*scheduling, result, given.solving);
  }
  show_status("");

  const Report report{scheduling, &result, &loaded.notation, explanation ? &*explanation : nullptr};
  // An output that fails does not keep the others from being written.
  std::string failures;
  const auto write = [&](const std::string& path, const auto& content) {
    try {
      if (!path.empty()) write_file(path, content());
    } catch (const OutputError& error) {
      failures += (failures.empty() ? "" : "; ") + std::string(error.what());
    }
  };
  write(given.csv == "-" && given.output == "-" ? "" : given.output, [&] {
    if (scheduling != nullptr) return given.json ? json_of(report) + "\n" : roster_text(report);
    const AnyInstance instance = plain_instance(loaded.instance);
    return given.json ? to_json(result, instance) + "\n" : answer_text(instance, result);
  });
  write(given.csv, [&] { return assignment_csv(report); });
  write(given.gantt, [&] { return is_page(given.gantt) ? gantt_html(report) : gantt_svg(report); });
  if (!failures.empty()) throw OutputError(failures);
  return result.status == Status::unknown ? limit_reached : answered;
}

}  // namespace

Verb solve_verb() {
  const auto given = std::make_shared<Arguments>();
  std::string names;
  for (const Method& method : methods()) names += method.name + ", ";
  Verb verb{
      "solve",
      "Solve an instance exactly, and say why if not all jobs fit",
      {"shiftclass solve --jobs inspections.csv --shifts shifts.csv --gantt day.html",
       "shiftclass solve instance.json --json --time-limit 60 --output result.json"},
      {{"FILE", "", "An instance in JSON, or - for standard input", set_text(given->source.file)}},
      [given] { return run(*given); }};
  given->source.add_options(verb.parameters);
  verb.parameters.insert(
      verb.parameters.end(),
      {
          {"--method", "NAME", names + "or for N3DM backtracking", set_text(given->solving.method)},
          {"--time-limit", "SECONDS",
           "Then, or at Ctrl-C, give the best schedule and a proved bound",
           set_seconds(given->solving.time_limit)},
          threads_option(given->solving.threads),
          {"--csv", "FILE", "Write the assignment as a table", set_text(given->csv)},
          {"--gantt", "FILE", "Draw the schedule, as .svg or .html", set_text(given->gantt)},
          {"--explain", "", "With --json too, say why not all jobs fit", set_flag(given->explain)},
          {"--explain-time", "SECONDS", "The time for the explaining (default 10)",
           set_seconds(given->explain_time)},
          json_flag(given->json),
          output_option(given->output),
      });
  return verb;
}

}  // namespace shiftclass::cli
