#include "planner/report/page/page.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/io/json_writer.hpp"
#include "lib/model/text.hpp"
#include "planner/report/demand.hpp"
#include "planner/report/files/markup.hpp"
#include "planner/report/hours.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass {
namespace {

class Data {
 public:
  explicit Data(const Report& report)
      : report_(&report),
        style_(&report.notation->style),
        periods_(periods_of(report.instance(), *style_)),
        zero_(periods_.front().own.begin) {
    // A double cannot hold every number that a time may be.
    const Rational span = periods_.back().own.end - zero_;
    if (span > 1'000'000'000'000 || span < Rational(1, 1'000'000)) unit_ = span / 1000;
  }

  std::string take() {
    json_.begin_object().member("noun", report_->notation->for_planners ? "person" : "machine");
    json_.member("left", report_->plan() != nullptr ? "Dropped" : "No plan");
    json_.list("periods", periods_, [&](const Period& period) { write_period(period); });
    write_lanes();
    write_jobs();
    json_.list("demand", demand_of(*report_), [&](const auto& step) {
      write_time(json_.begin_array(), step.first)
          .value(step.second[0])
          .value(step.second[1])
          .end_array();
    });
    // In a script, only "<" can end the element or begin a comment.
    return replaced(json_.end_object().take(), "<", "\\u003c");
  }

 private:
  JsonWriter& write_time(JsonWriter& json, const Rational& time) const {
    const Rational far = 1'000'000'000'000'000;
    return json.raw(
        fmt::format("{:.15g}", std::clamp((time - zero_) / unit_, -far, far).to_double()));
  }

  void write_interval(const Interval& interval) {
    write_time(write_time(json_.begin_array(), interval.begin), interval.end).end_array();
  }

  [[nodiscard]] Rational tick_step(const Rational& length) const {
    if (style_->kind != TimeStyle::Kind::number) {
      for (const int minutes : {5, 15, 30, 60, 120, 360})
        if (length <= 24 * minutes) return minutes;
      return (length / (60 * minutes_a_day)).ceil() * minutes_a_day;
    }
    Rational step = 1;
    while (step * 24 > length) step /= 10;
    while (step * 240 <= length) step *= 10;
    return step * (length <= step * 48 ? 2 : length <= step * 120 ? 5 : 10);
  }

  void write_period(const Period& period) {
    json_.begin_object().member("name", period.name).key("own");
    write_interval(period.own);
    json_.key("shown");
    write_interval(period.shown);
    const auto& [begin, end] = period.shown;
    const Rational step = tick_step(end - begin);
    const Rational ahead = style_->local(begin) - begin;
    json_.key("ticks").begin_array();
    for (Rational time = (((begin + ahead) / step).ceil() * step) - ahead; time < end;
         time += step) {
      const bool is_day =
          style_->kind >= TimeStyle::Kind::week && end - begin > 2 * minutes_a_day &&
          (step >= minutes_a_day ||
           clock_text(time, *style_) == clock_text(0, {.twelve_hours = style_->twelve_hours}));
      write_time(json_.begin_array(), time)
          .value(style_->kind == TimeStyle::Kind::number ? number_text(time)
                 : is_day                                ? date_text(time + 120, *style_)
                                                         : clock_text(time, *style_))
          .end_array();
    }
    json_.end_array().end_object();
  }

  void write_lanes() {
    const rules::Reduced reduced =
        rules::reduce_rota(*report_->rota, rules::steps_before("shifts"));
    std::map<std::size_t, const rules::Worker*> worker_of;
    for (const rules::Worker& worker : reduced.workers) worker_of[worker.shifts.front()] = &worker;
    json_.list("lanes", lanes_, [&](const Lane& lane) {
      json_.begin_object().member("name", on_one_line(lane.name));
      json_.key("named").boolean(!report_->person(lane.shifts.front()).empty());
      json_.member("total", length_text(lane.working_time(), *style_));
      if (!hours_.empty()) json_.member("caps", hours_[&lane - lanes_.data()].against_caps);
      json_.list("duty", worker_of.at(lane.shifts.front())->duty,
                 [&](const Interval& stretch) { write_interval(stretch); });
      json_.end_object();
    });
  }

  [[nodiscard]] std::string facts_of(std::size_t j, bool is_dropped) const {
    const Job& job = report_->instance().jobs[j];
    const JobRules& own = rules_of_job(report_->rota->rules, j);
    std::string text;
    if (!job.licence.empty()) text += ", needs " + on_one_line(job.licence);
    if (own.people > 1) text += ", " + report_->notation->machines(own.people);
    if (own.required) text += ", required";
    if (is_dropped && report_->instance().problem == Problem::mscs)
      text += ", value " + number_text(job.value);
    return text.empty() ? text : text.substr(2);
  }

  // The day is the period's, so that a job needs only its hours, unless it lasts a day.
  [[nodiscard]] std::string hours_text(const Interval& time) const {
    const auto is_midnight = [&](const Rational& own) {
      return (style_->local(own) / minutes_a_day).is_integer();
    };
    if (style_->kind >= TimeStyle::Kind::week && is_midnight(time.begin) && is_midnight(time.end))
      return date_text(time.begin, *style_) + " to " + date_text(time.end, *style_);
    if (style_->kind == TimeStyle::Kind::number || time.end - time.begin >= minutes_a_day)
      return to_string(report_->notation->of_time(time));
    return clock_text(time.begin, *style_) + "\u2013" + clock_text(time.end, *style_);
  }

  void write_jobs() {
    std::map<std::size_t, std::string> before;
    for (const Change& change : report_->refinement.continuity.value_or(Continuity{}).changes) {
      if (change.job) before[*change.job] = holders_text(*report_, change.from);
    }
    const auto write = [&](std::size_t j, const Interval& time, std::ptrdiff_t lane,
                           const std::string& reason, const std::string& way) {
      json_.begin_object().member("name", name_as_written(report_->job_name(j)));
      write_time(json_.member("lane", lane).key("start"), time.begin);
      write_time(json_.key("finish"), time.end).member("hours", hours_text(time));
      if (style_->kind >= TimeStyle::Kind::week)
        json_.member("day", date_text(time.begin, *style_));
      if (const std::string facts = facts_of(j, lane < 0); !facts.empty())
        json_.member("facts", facts);
      if (const std::string columns = report_->notation->carried_text(j); !columns.empty())
        json_.member("columns", columns);
      if (!way.empty()) json_.member("way", way);
      if (!reason.empty()) json_.member("reason", reason);
      if (const auto found = before.find(j); found != before.end())
        json_.member("was", found->second);
      json_.end_object();
    };
    json_.key("jobs").begin_array();
    for (const Lane& lane : lanes_) {
      const std::ptrdiff_t k = &lane - lanes_.data();
      for (const Stint& stint : lane.work)
        write(stint.placement.job, {stint.start, stint.finish}, k, "",
              hours_.empty() ? "" : between_jobs_text(hours_[k], &stint - lane.work.data()));
    }
    const std::vector<std::size_t> dropped = report_->dropped();
    const std::vector<std::string> reasons = reasons_for_dropping(*report_);
    for (std::size_t k = 0; k < dropped.size(); ++k) {
      const Job& job = report_->instance().jobs[dropped[k]];
      write(dropped[k], {job.start, job.finish}, -1, reasons[k], "");
    }
    json_.end_array();
  }

  const Report* report_;
  const TimeStyle* style_;
  std::vector<Period> periods_;
  std::vector<Lane> lanes_ = report_->lanes();
  std::vector<LaneHours> hours_ = hours_of(*report_, lanes_);
  Rational zero_;
  Rational unit_ = 1;
  JsonWriter json_;
};

std::string explaining_markup(const Report& report) {
  std::string markup;
  for (const std::string& caveat : report.notation->caveats)
    markup += fmt::format("<p>{}</p>\n", markup_text(caveat));
  for (const std::string& line : unread_lines(report))
    markup += fmt::format("<p><b>Unread:</b> {}</p>\n", markup_text(line));
  for (const auto& [title, sentence] : explaining_sentences(report))
    markup += fmt::format("<p><b>{}:</b> {}</p>\n", title, markup_text(sentence));
  return markup;
}

}  // namespace

std::string roster_page(const Report& report) {
  const std::string lines = headline(report);
  return fmt::format(fmt::runtime(page_parts.markup), fmt::arg("styles", page_parts.styles),
                     fmt::arg("question", markup_text(lines.substr(0, lines.find('\n')))),
                     fmt::arg("answer", markup_text(trimmed(lines.substr(lines.find('\n'))))),
                     fmt::arg("explaining", explaining_markup(report)),
                     fmt::arg("data", Data(report).take()), fmt::arg("script", page_parts.script));
}

}  // namespace shiftclass
