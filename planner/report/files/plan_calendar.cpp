// An event's id is made of the job's name, its day and the person. So a plan that is made again
// updates the events that stay with their person, also if their hour or their row has changed, and
// next week's plan leaves them alone. Where a person has one name twice in a day, the hour counts
// too.
#include <array>
#include <chrono>
#include <map>
#include <memory>

#include <boost/uuid/name_generator_sha1.hpp>
#include <boost/uuid/uuid_io.hpp>
#include <fmt/core.h>
#include <libical/ical.h>

#include "lib/io/files.hpp"
#include "lib/model/text.hpp"
#include "planner/report/files/files.hpp"
#include "planner/rota/lazy_library.hpp"

namespace shiftclass {
namespace {

constexpr const char* libical = SHIFTCLASS_ICAL_FILE;
SHIFTCLASS_LAZY(libical, icalcomponent_add_component);
SHIFTCLASS_LAZY(libical, icalcomponent_add_property);
SHIFTCLASS_LAZY(libical, icalcomponent_as_ical_string_r);
SHIFTCLASS_LAZY(libical, icalcomponent_free);
SHIFTCLASS_LAZY(libical, icalcomponent_new_from_string);
SHIFTCLASS_LAZY(libical, icalcomponent_new_vcalendar);
SHIFTCLASS_LAZY(libical, icalcomponent_new_vevent);
SHIFTCLASS_LAZY(libical, icalcomponent_set_description);
SHIFTCLASS_LAZY(libical, icalcomponent_set_dtstamp);
SHIFTCLASS_LAZY(libical, icalcomponent_set_summary);
SHIFTCLASS_LAZY(libical, icalcomponent_set_uid);
SHIFTCLASS_LAZY(libical, icalmemory_free_buffer);
SHIFTCLASS_LAZY(libical, icalproperty_new_dtend);
SHIFTCLASS_LAZY(libical, icalproperty_new_dtstart);
SHIFTCLASS_LAZY(libical, icalproperty_new_prodid);
SHIFTCLASS_LAZY(libical, icalproperty_new_version);
SHIFTCLASS_LAZY(libical, icaltime_null_time);
SHIFTCLASS_LAZY(libical, icaltimezone_get_utc_timezone);

// The years 1 to 3000, in seconds from 1970. libical writes any other time as 0000.
constexpr std::int64_t first_second = -62'135'596'800;
constexpr std::int64_t last_second = 32'535'215'999;

// RFC 5545 wants a component in each calendar. One without events gets this, which shows nothing.
constexpr const char* zone_of_utc =
    "BEGIN:VTIMEZONE\nTZID:UTC\nBEGIN:STANDARD\nDTSTART:19700101T000000\n"
    "TZOFFSETFROM:+0000\nTZOFFSETTO:+0000\nEND:STANDARD\nEND:VTIMEZONE\n";

icaltimetype time_at(std::int64_t seconds, bool is_utc) {
  using namespace std::chrono;
  const sys_seconds moment{std::chrono::seconds(seconds)};
  const year_month_day date(floor<days>(moment));
  const hh_mm_ss clock(moment - floor<days>(moment));
  icaltimetype time = icaltime_null_time();
  time.year = static_cast<int>(date.year());
  time.month = static_cast<int>(static_cast<unsigned>(date.month()));
  time.day = static_cast<int>(static_cast<unsigned>(date.day()));
  time.hour = static_cast<int>(clock.hours().count());
  time.minute = static_cast<int>(clock.minutes().count());
  time.second = static_cast<int>(clock.seconds().count());
  time.zone = is_utc ? icaltimezone_get_utc_timezone() : nullptr;
  return time;
}

std::string id_of(const std::string& key) {
  const boost::uuids::name_generator_sha1 of_name(boost::uuids::ns::url());
  return to_string(of_name("urn:shiftclass:" + key));
}

}  // namespace

std::string plan_calendar(const Report& report, const CalendarOptions& options) {
  const std::unique_ptr<icalcomponent, void (*)(icalcomponent*)> calendar(
      icalcomponent_new_vcalendar(), icalcomponent_free);
  icalcomponent_add_property(calendar.get(), icalproperty_new_version("2.0"));
  icalcomponent_add_property(calendar.get(), icalproperty_new_prodid("-//shiftclass//rota//EN"));
  const auto time_of = [&](const Rational& time, const Job& job) {
    const Rational seconds = (options.dated(time) * 60).floor();
    if (seconds < first_second || seconds > last_second)
      throw OutputError("a calendar holds only the years 1 to 3000, and " + quote(job.id) +
                        " is not in those");
    return time_at(seconds.to_integer().value_or(0), options.is_utc);
  };
  bool has_event = false;
  for (const Lane& lane : report.lanes()) {
    if (!options.person.empty() && lane.name != options.person) continue;
    const std::string person = on_one_line(lane.name);
    const auto key_of = [&](const Stint& stint) {
      const Job& job = report.instance().jobs[stint.placement.job];
      const TimeStyle& style = report.notation->style;
      const Rational start =
          style.kind == TimeStyle::Kind::date ? style.local(job.start) : options.dated(job.start);
      return fmt::format("{}\n{}\n{}\n", name_as_written(job.id), day_at(start), person);
    };
    std::map<std::string, int> repeats;
    for (const Stint& stint : lane.work) ++repeats[key_of(stint)];
    for (const Stint& stint : lane.work) {
      const Job& job = report.instance().jobs[stint.placement.job];
      const std::string name = name_as_written(report.job_name(stint.placement.job));
      const std::string columns = report.notation->carried_text(stint.placement.job);
      const std::string key = key_of(stint);
      const std::string summary =
          options.person.empty() ? fmt::format("{} ({})", name, person) : name;
      icalcomponent* event = icalcomponent_new_vevent();
      icalcomponent_add_component(calendar.get(), event);
      has_event = true;
      icalcomponent_set_uid(event, id_of(repeats[key] > 1 ? key + stint.start.str() : key).c_str());
      icalcomponent_set_dtstamp(event, time_at(options.stamp, true));
      icalcomponent_add_property(event, icalproperty_new_dtstart(time_of(stint.start, job)));
      icalcomponent_add_property(event, icalproperty_new_dtend(time_of(stint.finish, job)));
      icalcomponent_set_summary(event, summary.c_str());
      icalcomponent_set_description(
          event, fmt::format("{}, {}: {}{}{}", report.job_name(stint.placement.job),
                             to_string(report.label_of(stint)), person, columns.empty() ? "" : "\n",
                             columns)
                     .c_str());
    }
  }
  if (!has_event)
    icalcomponent_add_component(calendar.get(), icalcomponent_new_from_string(zone_of_utc));
  const std::unique_ptr<char, void (*)(void*)> text(icalcomponent_as_ical_string_r(calendar.get()),
                                                    icalmemory_free_buffer);
  return text.get();
}

}  // namespace shiftclass
