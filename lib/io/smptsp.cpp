#include "lib/io/smptsp.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"

namespace shiftclass {
namespace {

// The lines that are not blank, without their comments, and the words of the current one.
class Lines {
 public:
  Lines(std::string_view text, const std::string& origin) : rest_(text), origin_(&origin) {}

  bool next() {
    for (line_ = {}; line_.empty() && !rest_.empty(); ++number_) {
      const std::size_t end = std::min(rest_.find_first_of("\r\n"), rest_.size());
      line_ = trimmed(rest_.substr(0, std::min(end, rest_.substr(0, end).find('#'))));
      rest_.remove_prefix(
          std::min(end + (rest_.substr(end).starts_with("\r\n") ? 2 : 1), rest_.size()));
    }
    return !line_.empty();
  }

  void require_next(const std::string& what) {
    if (!next()) refuse("the file ends before " + what);
  }

  [[nodiscard]] bool is_done() const { return line_.empty(); }
  [[nodiscard]] std::string_view left() const { return line_; }

  // Up to a space or one of these marks, which is taken too.
  std::string_view word(char mark = ' ') {
    const auto* end =
        std::ranges::find_if(line_, [&](char c) { return c == ' ' || c == '\t' || c == mark; });
    const std::string_view found(line_.begin(), end);
    line_ = trimmed({end, line_.end()});
    if (mark == ' ') return found;
    if (!line_.starts_with(mark)) return {};
    line_ = trimmed(line_.substr(1));
    return found;
  }

  std::size_t count(std::string_view text, const char* what, std::size_t most) const {
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc() || end != text.end() || value > most)
      refuse(fmt::format("{} must be a whole number from 0 to {}, and is {}", what, most,
                         quote(text)));
    return value;
  }

  // "Jobs = 40".
  std::size_t setting(const char* key, std::size_t most) {
    require_next(fmt::format("'{} = '", key));
    const std::string_view whole = line_;
    if (lower_case(word('=')) != lower_case(key))
      refuse(fmt::format("'{} = ' must come here, and not {}", key, quote(whole)));
    return count(line_, key, most);
  }

  Rational time(std::string_view text) const try {
    return Rational::parse(text);
  } catch (const InputError& error) {
    refuse(error.what());
  }

  [[noreturn]] void refuse(const std::string& cause) const {
    throw InputError(fmt::format("{}: line {}", *origin_, std::max<std::size_t>(number_, 1)),
                     cause);
  }

 private:
  std::string_view rest_;
  std::string_view line_;
  const std::string* origin_;
  std::size_t number_ = 0;
};

void read_tasks(Lines& lines, Instance& instance) {
  const std::size_t tasks = lines.setting("Jobs", limits::jobs);
  for (std::size_t j = 0; j < tasks; ++j) {
    lines.require_next(fmt::format("task {} of the {} that it announces", j + 1, tasks));
    const std::string_view whole = lines.left();
    const std::string_view start = lines.word();
    const std::string_view finish = lines.word();
    if (finish.empty() || !lines.is_done() || whole.find('=') != std::string_view::npos)
      lines.refuse(fmt::format("task {} of {} needs a start and a finish, and the line is {}",
                               j + 1, tasks, quote(whole)));
    const std::string id = std::to_string(j);
    const Job& job =
        instance.jobs.emplace_back(Job{id, lines.time(start), lines.time(finish), 1, id});
    if (job.finish <= job.start) lines.refuse("the task does not finish after it starts");
  }
}

void read_workers(Lines& lines, Instance& instance) {
  const std::vector<Job>& jobs = instance.jobs;
  const Rational begin = jobs.empty() ? 0 : std::ranges::min(jobs, {}, &Job::start).start;
  const Rational end = jobs.empty() ? 1 : std::ranges::max(jobs, {}, &Job::finish).finish;
  const std::size_t workers = lines.setting("Qualifications", limits::shifts);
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
  if (lines.setting("Type", 1000) != 1) lines.refuse("only Type = 1 is known");
  Instance instance{Problem::scd};
  read_tasks(lines, instance);
  read_workers(lines, instance);
  if (lines.next()) lines.refuse("there is more after the last worker: " + quote(lines.left()));
  return instance;
}

}  // namespace shiftclass
