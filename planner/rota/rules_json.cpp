#include "planner/rota/rules_json.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

using Warnings = std::vector<std::string>;

// Of a limit, all but `jobs`, which is a count.
constexpr std::array<std::pair<std::string_view, std::optional<Rational> WorkLimit::*>, 7>
    limit_times = {{{"begin", &WorkLimit::begin},
                    {"end", &WorkLimit::end},
                    {"work", &WorkLimit::work},
                    {"spread", &WorkLimit::spread},
                    {"run", &WorkLimit::run},
                    {"pause", &WorkLimit::pause},
                    {"rest", &WorkLimit::rest}}};

// A misspelt key would silently leave a rule out.
void require_keys(const Json& object, std::initializer_list<std::string_view> keys) {
  for (const Json& member : object.members()) {
    if (std::ranges::find(keys, member.key()) == keys.end())
      member.refuse(fmt::format("is not a key here; the keys are {}", fmt::join(keys, ", ")));
  }
}

// A name by itself stands for a list of one.
std::vector<std::string> read_names(const Json& object, std::string_view key) {
  std::vector<std::string> names;
  const std::optional<Json> list = object.find(key);
  if (!list) return names;
  for (const Json& name : list->is_array() ? list->items() : std::vector{*list})
    names.push_back(name.text());
  if (names.empty() && key == "allowed") list->refuse("is empty; leave it out to allow everybody");
  return names;
}

WorkLimit read_limit(const Json& json, Warnings* warnings) {
  require_keys(json, {"begin", "end", "work", "jobs", "spread", "run", "pause", "rest"});
  WorkLimit limit;
  for (const auto& [key, field] : limit_times) {
    if (const auto time = json.find(key)) limit.*field = time->number();
  }
  if (const auto jobs = json.find("jobs")) limit.jobs = jobs->integer();
  if (limit.rest && !limit.end && warnings != nullptr)
    warnings->push_back(
        json.at("rest").place() +
        R"(: this has no effect, since the rest follows the limit's "end", and it has none)");
  return limit;
}

Trip read_trip(const Json& json) {
  const std::optional<Json> cost = json.find("cost");
  return {json.at("time").number(), cost ? cost->number() : 0};
}

ShiftRules read_shift_rules(const Json& shift, int format, Warnings* warnings) {
  ShiftRules rules;
  if (const auto person = shift.find("person")) {
    rules.person = person->text();
    if (rules.person.empty()) person->refuse("is empty");
  }
  if (const auto breaks = shift.find("breaks")) {
    for (const Json& pause : breaks->items())
      rules.breaks.push_back({pause.at("begin").number(), pause.at("end").number()});
  }
  if (format < 3) return rules;
  if (const auto list = shift.find("limits")) {
    for (const Json& limit : list->items()) rules.limits.push_back(read_limit(limit, warnings));
  }
  if (const auto level = shift.find("level")) rules.level = level->number();
  return rules;
}

void read_newer_job_rules(const Json& job, JobRules& rules) {
  if (const auto place = job.find("place")) rules.place = place->text();
  if (const auto place = job.find("end_place")) rules.end_place = place->text();
  if (const auto buffer = job.find("buffer")) rules.buffer = buffer->number();
  if (const auto level = job.find("level")) rules.level = level->number();
  if (const auto crew = job.find("crew")) {
    for (const Json& skill : crew->members())
      rules.crew.push_back({std::string(skill.key()), skill.integer()});
  }
}

JobRules read_job_rules(const Json& job, int format) {
  JobRules rules{.assigned = read_names(job, "assigned"), .allowed = read_names(job, "allowed")};
  if (format >= 3) read_newer_job_rules(job, rules);
  std::int64_t skilled = 0;
  for (const CrewSkill& skill : rules.crew)
    skilled += std::clamp<std::int64_t>(skill.people, 0, limits::jobs);
  const std::optional<Json> people = job.find("people");
  rules.people =
      people ? people->integer() : std::max<std::int64_t>({1, std::ssize(rules.assigned), skilled});
  if (const auto required = job.find("required")) rules.required = required->boolean();
  return rules;
}

void read_travel(const Json& json, Rules& rules, Warnings* warnings) {
  if (const auto list = json.find("travel")) {
    for (const Json& way : list->items()) {
      require_keys(way, {"from", "to", "time", "cost"});
      rules.travel.push_back({way.at("from").text(), way.at("to").text(), read_trip(way)});
    }
  }
  if (const auto other = json.find("other_travel")) {
    require_keys(*other, {"time", "cost"});
    rules.other_travel = read_trip(*other);
  }
  const bool has_places =
      std::ranges::any_of(rules.jobs, [](const JobRules& job) { return !job.place.empty(); });
  if (has_places && !json.find("travel") && !rules.other_travel && warnings != nullptr)
    warnings->push_back(
        json.at("jobs").place() +
        R"(: they have places and there is no "travel", so that nobody can go from one place to another)");
}

void write_shift_rules(JsonWriter& json, const ShiftRules& rules) {
  if (!rules.person.empty()) json.member("person", rules.person);
  if (!rules.breaks.empty()) {
    json.list("breaks", rules.breaks, [&](const Interval& pause) {
      json.begin_object().member("begin", pause.begin).member("end", pause.end).end_object();
    });
  }
  if (rules.level != 0) json.member("level", rules.level);
  if (rules.limits.empty()) return;
  json.list("limits", rules.limits, [&](const WorkLimit& limit) {
    json.begin_object();
    for (const auto& [key, field] : limit_times) {
      if (const std::optional<Rational>& time = limit.*field) json.member(key, *time);
    }
    if (limit.jobs) json.member("jobs", *limit.jobs);
    json.end_object();
  });
}

void write_job_rules(JsonWriter& json, const JobRules& rules) {
  if (rules.people != 1) json.member("people", rules.people);
  if (!rules.assigned.empty()) json.list("assigned", rules.assigned);
  if (!rules.allowed.empty()) json.list("allowed", rules.allowed);
  if (rules.required) json.key("required").boolean(true);
  if (!rules.place.empty()) json.member("place", rules.place);
  if (!rules.end_place.empty()) json.member("end_place", rules.end_place);
  if (rules.buffer != 0) json.member("buffer", rules.buffer);
  if (rules.level != 0) json.member("level", rules.level);
  if (rules.crew.empty()) return;
  json.key("crew").begin_object();
  for (const auto& [licence, people] : rules.crew) json.member(licence, people);
  json.end_object();
}

// It closes the object.
void write_trip(JsonWriter& json, const Trip& trip) {
  json.member("time", trip.time);
  if (trip.cost != 0) json.member("cost", trip.cost);
  json.end_object();
}

}  // namespace

const RuleKeys& rule_keys() {
  static const RuleKeys keys{{{"gap"}, {"absent"}, {"travel", 3}, {"other_travel", 3}},
                             {{"person"}, {"breaks"}, {"limits", 3}, {"level", 3}},
                             {{"people"},
                              {"assigned"},
                              {"allowed"},
                              {"required"},
                              {"place", 3},
                              {"end_place", 3},
                              {"buffer", 3},
                              {"level", 3},
                              {"crew", 3}}};
  return keys;
}

Rota read_with_rules(const Json& json, Warnings* warnings) {
  const int format = json.require_format("instance", newest_format);
  AnyProblem instance = read_instance(json, warnings, rule_keys());
  if (!std::holds_alternative<Instance>(instance))
    json.at("problem").refuse(fmt::format("has no rules, and so no format {}", format));
  Rota rota{std::get<Instance>(std::move(instance))};
  for (const Json& shift : json.at("shifts").items())
    rota.rules.shifts.push_back(read_shift_rules(shift, format, warnings));
  for (const Json& job : json.at("jobs").items())
    rota.rules.jobs.push_back(read_job_rules(job, format));
  if (const auto gap = json.find("gap")) rota.rules.gap = gap->number();
  rota.rules.absent = read_names(json, "absent");
  if (format >= 3) read_travel(json, rota.rules, warnings);
  try {
    validate_rota(rota);
  } catch (const InputError& error) {
    json.refuse(error.what());
  }
  return rota;
}

void write_rota(JsonWriter& json, const Rota& rota) {
  const Rules& rules = rota.rules;
  std::optional<Instance> storage;
  json.member("format", format_of(rules));
  if (!uses_rules(rules)) {
    write_scheduling(json, with_names(rota.instance, storage));
    return;
  }
  Instance instance = with_names(rota.instance, storage);
  for (std::size_t z = 0; z < rules.shifts.size(); ++z) {
    std::int64_t& machines = instance.shifts.at(z).machines;
    if (!rules.shifts[z].person.empty() && machines == unlimited) machines = 1;
  }
  write_scheduling(
      json, instance, [&](std::size_t z) { write_shift_rules(json, rules_of_shift(rules, z)); },
      [&](std::size_t j) { write_job_rules(json, rules_of_job(rules, j)); });
  if (rules.gap != 0) json.member("gap", rules.gap);
  if (!rules.absent.empty()) json.list("absent", rules.absent);
  if (!rules.travel.empty()) {
    json.list("travel", rules.travel, [&](const Travel& way) {
      write_trip(json.begin_object().member("from", way.from).member("to", way.to), way.trip);
    });
  }
  if (rules.other_travel) write_trip(json.key("other_travel").begin_object(), *rules.other_travel);
}

}  // namespace shiftclass
