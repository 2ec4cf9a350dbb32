// What `verify` and `prove` share: a row for each of a list of long tasks.
#pragma once

#include <mutex>

#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/verb.hpp"
#include "lib/model/text.hpp"
#include "lib/runtime/parallel.hpp"

namespace shiftclass::cli {

/// Calls `run(task, progress)` for each task, and then `report(rows)`, whose status it returns. At
/// a signal it reports the rows that are finished, and ends the process.
template <class Row, class Task, class Run, class Report>
Exit row_by_row(const std::vector<Task>& tasks, Run run, Report report) {
  std::vector<Row> rows;
  std::mutex mutex;
  {
    const SignalDeadline deadline(std::chrono::milliseconds(0), [&] {
      mutex.lock();  // For good, since the process ends.
      tell(fmt::format(
          "shiftclass: interrupted after {} of {}, so that nothing is claimed of the others",
          rows.size(), tasks.size()));
      return !rows.empty() && report(rows) == check_failed ? check_failed : limit_reached;
    });
    for (const Task& task : tasks) {
      const ShowProgress progress = [&](std::size_t done, std::size_t all) {
        const std::scoped_lock lock(mutex);
        const auto line = [&] {
          return fmt::format("{} of {}, part {} of {}: {}", rows.size() + 1, tasks.size(),
                             std::min(done + 1, all), all, printable(task.name));
        };
        done == 0 ? show_status(line()) : show_status_now_and_then(line);
      };
      Row row = run(task, progress);
      const std::scoped_lock lock(mutex);
      rows.push_back(std::move(row));
    }
  }
  show_status("");
  return report(rows);
}

}  // namespace shiftclass::cli
