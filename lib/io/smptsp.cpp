#include "lib/io/smptsp.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/io/lines.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"

namespace shiftclass {
namespace {

// "Jobs = 40".
std::size_t read_setting(Lines& lines, const char* key, std::size_t most) {
  lines.require_next(fmt::format("'{} = '", key));
  const std::string_view whole = lines.left();
  if (lower_case(lines.word('=')) != lower_case(key))
    lines.refuse(fmt::format("'{} = ' must come here, and not {}", key, quote(whole)));
  return lines.count(lines.left(), key, most);
}

Rational read_task_time(const Lines& lines, std::string_view text) try {
  return Rational::parse(text);
} catch (const InputError& error) {
  lines.refuse(error.what());
}

void read_tasks(Lines& lines, Instance& instance) {
  const std::size_t tasks = read_setting(lines, "Jobs", limits::jobs);
  for (std::size_t j = 0; j < tasks; ++j) {
    lines.require_next(fmt::format("task {} of the {} that it announces", j + 1, tasks));
    const std::string_view whole = lines.left();
    const std::string_view start = lines.word();
    const std::string_view finish = lines.word();
    if (finish.empty() || !lines.is_done() || whole.find('=') != std::string_view::npos)
      lines.refuse(fmt::format("task {} of {} needs a start and a finish, and the line is {}",
                               j + 1, tasks, quote(whole)));
    const std::string id = std::to_string(j);
    const Job& job = instance.jobs.emplace_back(
        Job{id, read_task_time(lines, start), read_task_time(lines, finish), 1, id});
    if (job.finish <= job.start) lines.refuse("the task does not finish after it starts");
  }
}

void read_workers(Lines& lines, Instance& instance) {
  const std::vector<Job>& jobs = instance.jobs;
  const Rational begin = jobs.empty() ? 0 : std::ranges::min(jobs, {}, &Job::start).start;
  const Rational end = jobs.empty() ? 1 : std::ranges::max(jobs, {}, &Job::finish).finish;
  const std::size_t workers = read_setting(lines, "Qualifications", limits::shifts);
  std::vector<std::size_t> last_listed_by(jobs.size(), workers);
  std::size_t pairs = 0;
  for (std::size_t z = 0; z < workers; ++z) {
    lines.require_next(fmt::format("worker {} of the {} that it announces", z + 1, workers));
    const std::size_t announced = lines.count(lines.word(':'), "the count before ':'", jobs.size());
    Shift& shift = instance.shifts.emplace_back(Shift{std::to_string(z), begin, end, 1});
    require_within_pairs(pairs += announced);
    shift.licences.reserve(announced);
    while (!lines.is_done()) {
      if (jobs.empty()) lines.refuse("a task is listed, and there is none");
      const std::size_t j = lines.count(lines.word(), "a task's number", jobs.size() - 1);
      if (std::exchange(last_listed_by[j], z) == z)
        lines.refuse(fmt::format("task {} is listed twice", j));
      shift.licences.push_back(jobs[j].licence);
    }
    if (shift.licences.size() != announced)
      lines.refuse(fmt::format("it announces {}, and lists {}", counted(announced, "task"),
                               shift.licences.size()));
  }
}

}  // namespace

bool is_smptsp(std::string_view text) {
  const std::string start = lower_case(trimmed(text).substr(0, 4));
  return start.starts_with('#') || start == "type";
}

Instance parse_smptsp(std::string_view text, const std::string& origin) {
  Lines lines(text, origin);
  if (read_setting(lines, "Type", 1000) != 1) lines.refuse("only Type = 1 is known");
  Instance instance{Problem::scd};
  read_tasks(lines, instance);
  read_workers(lines, instance);
  if (lines.next()) lines.refuse("there is more after the last worker: " + quote(lines.left()));
  return instance;
}

}  // namespace shiftclass
