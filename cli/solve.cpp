#include <algorithm>
#include <memory>

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/console.hpp"
#include "cli/outputs.hpp"
#include "lib/io/files.hpp"
#include "lib/model/text.hpp"
#include "planner/planning/plan.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::cli {
namespace {

struct SolveArguments {
  Source source{tell_note};
  PlanOptions planning;
  bool json = false;
  bool explain = false;
  std::string output;
  PlanFiles files;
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

// What standard output gets, and in which order.
enum class Screen : std::uint8_t {
  document,  // The whole text or JSON at the end, or nothing if a file takes it.
  pipe,      // The same text, with the answer as soon as it is known.
  roster,    // A terminal: the roster, and then the answer and the reason.
  summary,   // A terminal, and a file takes the roster: only the answer and the reason.
};

Screen screen_of(const SolveArguments& given) {
  const std::vector<std::string> paths = given.files.paths();
  if (std::ranges::find(paths, "-") != paths.end()) return Screen::document;
  const bool has_text = given.output == "-" && !given.json;
  if (::isatty(STDOUT_FILENO) != 0 && (has_text || given.output != "-"))
    return has_text && paths.empty() ? Screen::roster : Screen::summary;
  // A write to a file is taken back if it fails, which needs it to be one.
  struct stat status{};
  const bool is_file = ::fstat(STDOUT_FILENO, &status) == 0 && S_ISREG(status.st_mode);
  return has_text && !is_file ? Screen::pipe : Screen::document;
}

class RotaSolving {
 public:
  RotaSolving(const SolveArguments& given, const Rota& rota, const Notation& notation)
      : given_(&given), screen_(screen_of(given)), plan_(rota, notation, given.planning) {}

  Exit run() {
    plan_.solve();
    show_status("");
    const Report& report = plan_.report();
    const Status status = report.result->status;
    const bool lacks_jobs = needs_explaining(*report.rota, *report.result);
    const bool explains = (given_->explain || !given_->json) && lacks_jobs;
    if (screen_ != Screen::document && (screen_ != Screen::roster || explains))
      writer_.write("-", [&] { return verdict_text(report); });
    if (explains) plan_.explain();
    if (!explains && status == Status::infeasible && lacks_jobs &&
        (!given_->files.paths().empty() || has_wishes(given_->planning)))
      tell_note(
          "there is no plan for every job; with --json, --explain gives the best partial one");
    show_status("");
    write(report);
    return status == Status::unknown ? limit_reached : answered;
  }

 private:
  void write(const Report& report) {
    const std::vector<std::string> paths = given_->files.paths();
    const bool is_taken = given_->output == "-" &&
                          (screen_ != Screen::document || std::ranges::count(paths, "-") > 0);
    if (!is_taken)
      writer_.write(given_->output,
                    [&] { return given_->json ? result_json(report) : roster_text(report); });
    if (screen_ != Screen::document) {
      writer_.write("-", [&] {
        if (screen_ == Screen::summary) return explaining_text(report);
        if (screen_ == Screen::pipe) return explaining_text(report) + plan_text(report);
        return plan_text(report) + "\n" + verdict_text(report) + explaining_text(report);
      });
    }
    given_->files.write(report, writer_);
    writer_.finish();
  }

  const SolveArguments* given_;
  Screen screen_;
  Plan plan_;
  Writer writer_;
};

Exit run_solve(SolveArguments& given) {
  given.files.require_fitting_names();
  const Screen screen = screen_of(given);
  const Source::Loaded loaded =
      given.source.load(screen == Screen::roster || screen == Screen::summary);
  given.files.prepare(given.source, loaded);
  PlanOptions& planning = given.planning;
  planning.solving.interrupt = &catch_interrupts();
  planning.on_note = tell_note;
  planning.on_step = [](const std::string& step) { show_status(step + "; Ctrl-C stops"); };
  if (shows_status()) planning.solving.progress = show_progress;
  if (const auto* rota = std::get_if<Rota>(&loaded.instance)) {
    if (!planning.previous.name.empty())
      planning.previous.bytes = read_bytes(planning.previous.name);
    return RotaSolving(given, *rota, loaded.notation).run();
  }
  const AnyProblem instance = plain_instance(loaded.instance);
  const Result result = solve_without_shifts(instance, planning);
  show_status("");
  write_file(given.output,
             given.json ? to_json(result, instance) + "\n" : answer_text(instance, result));
  return result.status == Status::unknown ? limit_reached : answered;
}

}  // namespace

Verb solve_verb() {
  const auto given = std::make_shared<SolveArguments>();
  std::string names;
  for (const Method& method : methods()) names += method.name + ", ";
  Verb verb{"solve",
            "Solve an instance exactly, and say why if not all jobs fit",
            {"shiftclass solve --jobs inspections.csv --shifts shifts.csv --gantt day.html",
             "shiftclass solve instance.json --json --time-limit 60 --output result.json"},
            {{"FILE", "", "An instance in JSON or DIMACS, or - for standard input",
              set_text(given->source.file.name)}},
            [given] { return run_solve(*given); }};
  given->source.add_options(verb.parameters);
  verb.parameters.insert(
      verb.parameters.end(),
      {
          {"--method", "NAME", names + "or for N3DM, SAT and graphs backtracking",
           set_text(given->planning.solving.method)},
          {"--time-limit", "SECONDS",
           "Then, or at Ctrl-C, give the best schedule and a proved bound",
           set_seconds(given->planning.solving.time_limit)},
          threads_option(given->planning.solving.threads),
          {"--balance", "", "Among the plans of the same value, even out the working time",
           set_flag(given->planning.balance)},
          {"--previous", "FILE",
           "Keep what can be kept of this plan, as --csv, --xlsx or --json wrote it",
           set_text(given->planning.previous.name)},
          {"--refine-time", "SECONDS", "The time for those two (default 20)",
           set_seconds(given->planning.refine_seconds)},
          {"--explain", "", "With --json too, say why not all jobs fit", set_flag(given->explain)},
          {"--explain-time", "SECONDS", "The time for the explaining (default 10)",
           set_seconds(given->planning.explain_seconds)},
          json_flag(given->json),
          output_option(given->output),
      });
  given->files.add_options(verb.parameters);
  return verb;
}

}  // namespace shiftclass::cli
