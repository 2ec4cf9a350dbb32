// The chart: demand against staffing, the lanes of each shift, and the jobs that were dropped.
// Shifts that do not overlap share a band, so that a month is no taller than a day.
#include <algorithm>
#include <array>
#include <queue>

#include <fmt/core.h>

#include "lib/io/text_table.hpp"
#include "lib/model/sorted.hpp"
#include "planner/report/demand.hpp"
#include "planner/report/files/files.hpp"
#include "planner/report/files/markup.hpp"
#include "planner/report/files/time_scale.hpp"

namespace shiftclass {
namespace {

// Okabe and Ito's colours, which stay apart under each kind of colour blindness. Their vermilion is
// kept for dropped jobs, which are hatched as well.
constexpr std::array<const char*, 5> colours = {"#56B4E9", "#E69F00", "#009E73", "#CC79A7",
                                                "#F0E442"};
constexpr double margin = 56;
constexpr double caption = 17;  // The height of a line of text.

constexpr const char* preamble = R"svg(<style>
text{font:11px sans-serif;fill:#222}.head{font-size:14px;font-weight:bold}.mid{text-anchor:middle}
.end{text-anchor:end}.name{font-weight:bold}.label{font-size:9px;pointer-events:none}
.grid{stroke:#000;stroke-opacity:.1}.job{stroke:#222;stroke-width:.5}.job:hover{stroke-width:2}
</style><defs><pattern id="dropped" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
<rect width="5" height="5" fill="#fff"/><rect width="2.5" height="5" fill="#D55E00"/></pattern></defs>
<rect width="100%" height="100%" fill="#fff"/>
)svg";

// For each interval a row, from 0, such that those of one row do not overlap.
std::vector<std::size_t> rows_for(const std::vector<Interval>& intervals) {
  std::priority_queue<std::pair<Rational, std::size_t>,
                      std::vector<std::pair<Rational, std::size_t>>, std::greater<>>
      busy;
  std::priority_queue<std::size_t, std::vector<std::size_t>, std::greater<>> free;
  std::vector<std::size_t> rows(intervals.size());
  for (const std::size_t i :
       indices_by(intervals.size(), [&](std::size_t k) { return intervals[k].begin; })) {
    for (; !busy.empty() && busy.top().first <= intervals[i].begin; busy.pop())
      free.push(busy.top().second);
    if (free.empty()) free.push(busy.size());
    rows[i] = free.top();
    free.pop();
    busy.emplace(intervals[i].end, rows[i]);
  }
  return rows;
}

// Each person has a band, and the other shifts share those that follow.
std::vector<std::size_t> bands_of(const Rota& rota) {
  const std::vector<std::size_t> first = first_shifts(rota);
  std::vector<std::size_t> bands(first.size());
  std::vector<std::size_t> others;
  std::vector<Interval> times;
  std::size_t people = 0;
  for (std::size_t z = 0; z < first.size(); ++z) {
    if (!rules_of_shift(rota.rules, z).person.empty()) {
      bands[z] = first[z] == z ? people++ : bands[first[z]];
      continue;
    }
    others.push_back(z);
    times.push_back({rota.instance.shifts[z].begin, rota.instance.shifts[z].end});
  }
  const std::vector<std::size_t> rows = rows_for(times);
  for (std::size_t k = 0; k < others.size(); ++k) bands[others[k]] = people + rows[k];
  return bands;
}

class Chart {
 public:
  explicit Chart(const Report& report)
      : report_(&report),
        instance_(&report.instance()),
        scale_(report.instance(), report.notation->style, margin),
        work_(report.work()),
        used_(instance_->shifts.size()),
        bands_(bands_of(*report.rota)) {
    for (std::size_t i = 0; i < work_.size(); ++i) {
      const Placement& placement = work_[i].placement;
      if (i == 0 || work_[i - 1].placement.shift != placement.shift ||
          work_[i - 1].placement.machine != placement.machine)
        ++used_[placement.shift];
      lane_of_.push_back(used_[placement.shift] - 1);
    }
  }

  std::string draw() {
    const std::string lines = headline(*report_);
    text("head", margin, 22, lines.substr(0, lines.find('\n')));
    text("", margin, 40, trimmed(std::string_view(lines).substr(lines.find('\n'))));
    y_ = 52;
    draw_demand();
    draw_axis();
    draw_shifts();
    draw_dropped();
    draw_axis();
    std::string grid;
    for (const auto& tick : scale_.ticks())
      grid += fmt::format("M{:.1f} 70V{:.0f}", tick.x, y_ - (2 * caption));
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}">)"
        "\n{2}<path class=\"grid\" d=\"{3}\"/>\n{4}</svg>\n",
        scale_.right() + margin, y_, preamble, grid, body_);
  }

 private:
  void text(const char* style, double x, double y, std::string_view content) {
    body_ += fmt::format("<text class=\"{}\" x=\"{:.1f}\" y=\"{:.1f}\">{}</text>\n", style, x, y,
                         markup_text(content));
  }

  void bar(const char* style, const Interval& time, double y, double height,
           const std::string& paint, const std::string& details) {
    const double x = scale_.x(time.begin);
    body_ += fmt::format(
        "<rect class=\"{}\" x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{:.1f}\" "
        "{}><title>{}</title></rect>\n",
        style, x, y, std::max(0.5, scale_.x(time.end) - x), height, paint, markup_text(details));
  }

  [[nodiscard]] std::int64_t staff_of(std::size_t z) const {
    return instance_->problem == Problem::scd
               ? used_[z]
               : std::min(instance_->shifts[z].machines,
                          std::max(std::ssize(instance_->jobs), std::ssize(work_)));
  }

  void draw_axis() {
    for (const auto& tick : scale_.ticks()) {
      text("mid", tick.x, y_ + 13, tick.label);
      if (!tick.date.empty()) text("mid name", tick.x, y_ + 27, tick.date);
    }
    y_ += 2 * caption;
  }

  void draw_demand() {
    constexpr double height = 90;
    const Demand changes = demand_of(*report_);
    std::int64_t peak = 1;
    for (const auto& [time, levels] : changes) peak = std::max({peak, levels[0], levels[1]});
    const double floor = y_ + caption + 4 + height;
    const auto steps = [&](auto level_of) {
      std::string path = fmt::format("M{:.1f} {:.1f}", scale_.left(), floor);
      std::int64_t last = 0;
      for (const auto& [time, levels] : changes) {
        if (std::exchange(last, level_of(levels)) == level_of(levels)) continue;
        path +=
            fmt::format("H{:.1f}V{:.1f}", scale_.x(time),
                        floor - (height * static_cast<double>(last) / static_cast<double>(peak)));
      }
      return path;
    };
    text("name", margin, y_ + 12,
         fmt::format("Jobs in progress (grey; hatched where too many) against {} on duty (line)",
                     report_->notation->for_planners ? "people" : "machines"));
    body_ +=
        fmt::format("<path d=\"{}\" fill=\"url(#dropped)\"/>\n<path d=\"{}\" fill=\"#bbb\"/>\n",
                    steps([](const auto& n) { return n[0]; }),
                    steps([](const auto& n) { return std::min(n[0], n[1]); }));
    body_ += fmt::format("<path d=\"{}\" fill=\"none\" stroke=\"#0072B2\" stroke-width=\"2\"/>\n",
                         steps([](const auto& n) { return n[1]; }));
    text("end", margin - 6, floor - height + 4, std::to_string(peak));
    text("end", margin - 6, floor, "0");
    y_ = floor;
  }

  void draw_job(std::size_t j, const Interval& time, double y, const std::string& fill,
                const std::string& where) {
    const Job& job = instance_->jobs[j];
    const std::string name = report_->notation->job_name(*instance_, j);
    std::string details = name + ": " + to_string(report_->notation->of_job(*instance_, j));
    if (instance_->problem == Problem::mscs) details += ", value " + number_text(job.value);
    if (!job.licence.empty()) details += ", needs " + job.licence;
    if (const std::string columns = report_->notation->carried_text(j); !columns.empty())
      details += "; " + columns;
    bar("job", time, y + 1, lane_ - (lane_ > 8 ? 2 : 1), "fill=\"" + fill + "\"",
        details + "; " + where);
    const double room = scale_.x(time.end) - scale_.x(time.begin);
    const bool has_room =
        lane_ >= 13 && room >= 3 + (5.8 * static_cast<double>(width_of(on_one_line(name))));
    if (has_room && fill.starts_with('#'))
      text("label mid", scale_.x(time.begin) + (room / 2), y + (lane_ / 2) + 3, name);
  }

  void draw_shifts() {
    // A few idle machines are drawn as empty lanes; more are only counted.
    const auto lanes_of = [&](std::size_t z) {
      return static_cast<double>(std::clamp<std::int64_t>(staff_of(z), used_[z], used_[z] + 3));
    };
    std::vector<double> tops(bands_.empty() ? 1 : std::ranges::max(bands_) + 2);
    for (std::size_t z = 0; z < bands_.size(); ++z)
      tops[bands_[z] + 1] = std::max(tops[bands_[z] + 1], lanes_of(z));
    std::partial_sum(tops.begin(), tops.end(), tops.begin());
    lane_ = std::clamp(900 / (tops.back() + 1), 5.0, 18.0);
    const auto top_of = [&](std::size_t band) {
      return y_ + (tops[band] * lane_) + (static_cast<double>(band) * (caption + 6));
    };
    const auto colour_of = [&](std::size_t z) { return colours.at(bands_[z] % colours.size()); };
    for (std::size_t z = 0; z < bands_.size(); ++z) {
      const Shift& shift = instance_->shifts[z];
      const std::string use =
          shift.machines == unlimited
              ? report_->notation->machines(used_[z])
              : fmt::format("{} of {}", used_[z], report_->notation->machines(shift.machines));
      bar("shift", {shift.begin, shift.end}, top_of(bands_[z]), caption + 2 + (lanes_of(z) * lane_),
          fmt::format(R"(fill="{}" fill-opacity=".2")", colour_of(z)),
          fmt::format("shift {}: {}; {}", shift.id,
                      to_string(report_->notation->of_shift(*instance_, z)), use));
      const double room = (scale_.x(shift.end) - scale_.x(shift.begin)) / 6.5;
      const bool is_person = !report_->person(z).empty();
      const std::string name =
          is_person
              ? report_->person(z)
              : (shift.id.find_first_not_of("0123456789") == std::string::npos ? "shift " : "") +
                    shift.id;
      if (static_cast<double>(width_of(name)) < room) {
        text("name", scale_.x(shift.begin) + 3, top_of(bands_[z]) + 12,
             !is_person && static_cast<double>(width_of(name + use) + 2) < room
                 ? fmt::format("{}: {}", name, use)
                 : name);
      }
    }
    for (std::size_t i = 0; i < work_.size(); ++i) {
      const auto& [job, z, machine] = work_[i].placement;
      draw_job(job, {work_[i].start, work_[i].finish},
               top_of(bands_[z]) + caption + (static_cast<double>(lane_of_[i]) * lane_),
               colour_of(z),
               !report_->person(z).empty()
                   ? report_->person(z)
                   : fmt::format("shift {}, {} {}", instance_->shifts[z].id,
                                 report_->notation->for_planners ? "person" : "machine", machine));
    }
    y_ = top_of(tops.size() - 1);
  }

  void draw_dropped() {
    const std::vector<std::size_t> dropped = report_->dropped();
    if (dropped.empty()) return;
    const char* word = report_->plan() != nullptr ? "dropped" : "without a plan";
    text("name", margin, y_ + 12, counted(dropped.size(), "job") + " " + word);
    std::vector<Interval> times;
    times.reserve(dropped.size());
    for (const std::size_t j : dropped)
      times.push_back({instance_->jobs[j].start, instance_->jobs[j].finish});
    const std::vector<std::size_t> rows = rows_for(times);
    for (std::size_t i = 0; i < dropped.size(); ++i)
      draw_job(dropped[i], times[i], y_ + caption + (static_cast<double>(rows[i]) * lane_),
               "url(#dropped)", word);
    y_ += caption + (static_cast<double>(std::ranges::max(rows) + 1) * lane_) + 4;
  }

  const Report* report_;
  const Instance* instance_;
  TimeScale scale_;
  std::vector<Stint> work_;
  std::vector<std::int64_t> used_;     // The machines of each shift.
  std::vector<std::size_t> bands_;     // Of each shift.
  std::vector<std::int64_t> lane_of_;  // Of each stint, within its shift.
  double lane_ = 0;                    // The height of one.
  double y_ = 0;
  std::string body_;
};

}  // namespace

std::string gantt_svg(const Report& report) { return Chart(report).draw(); }

}  // namespace shiftclass
