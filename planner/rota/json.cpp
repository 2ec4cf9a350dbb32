// Format 2 is format 1 with further keys.
#include "planner/rota/json.hpp"

#include "lib/io/instance_json.hpp"
#include "lib/io/name_index.hpp"
#include "lib/io/result_json.hpp"
#include "lib/model/text.hpp"

namespace shiftclass {
namespace {

const RuleKeys& rule_keys() {
  static const RuleKeys keys{
      {"gap", "absent"}, {"person", "breaks"}, {"people", "assigned", "allowed", "required"}};
  return keys;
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

ShiftRules read_shift_rules(const Json& shift) {
  ShiftRules rules;
  if (const auto person = shift.find("person")) {
    rules.person = person->text();
    if (rules.person.empty()) person->refuse("is empty");
  }
  if (const auto breaks = shift.find("breaks")) {
    for (const Json& pause : breaks->items())
      rules.breaks.push_back({pause.at("begin").number(), pause.at("end").number()});
  }
  return rules;
}

JobRules read_job_rules(const Json& job) {
  JobRules rules{.assigned = read_names(job, "assigned"), .allowed = read_names(job, "allowed")};
  const std::optional<Json> people = job.find("people");
  rules.people = people ? people->integer() : std::max<std::int64_t>(1, std::ssize(rules.assigned));
  if (const auto required = job.find("required")) rules.required = required->boolean();
  return rules;
}

Rota read_format_2(const Json& json, std::vector<std::string>* warnings) {
  AnyProblem instance = read_instance(json, warnings, rule_keys());
  if (!std::holds_alternative<Instance>(instance))
    json.at("problem").refuse("has no rules, and so no format 2");
  Rota rota{std::get<Instance>(std::move(instance))};
  for (const Json& shift : json.at("shifts").items())
    rota.rules.shifts.push_back(read_shift_rules(shift));
  for (const Json& job : json.at("jobs").items()) rota.rules.jobs.push_back(read_job_rules(job));
  if (const auto gap = json.find("gap")) rota.rules.gap = gap->number();
  rota.rules.absent = read_names(json, "absent");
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
  if (!uses_rules(rules)) {
    write_scheduling(json.member("format", 1), with_names(rota.instance, storage));
    return;
  }
  Instance instance = with_names(rota.instance, storage);
  for (std::size_t z = 0; z < rules.shifts.size(); ++z) {
    std::int64_t& machines = instance.shifts.at(z).machines;
    if (!rules.shifts[z].person.empty() && machines == unlimited) machines = 1;
  }
  const auto write_shift = [&](std::size_t z) {
    const auto& [person, breaks] = rules_of_shift(rules, z);
    if (!person.empty()) json.member("person", person);
    if (breaks.empty()) return;
    json.list("breaks", breaks, [&](const Interval& pause) {
      json.begin_object().member("begin", pause.begin).member("end", pause.end).end_object();
    });
  };
  const auto write_job = [&](std::size_t j) {
    const auto& [people, assigned, allowed, required] = rules_of_job(rules, j);
    if (people != 1) json.member("people", people);
    if (!assigned.empty()) json.list("assigned", assigned);
    if (!allowed.empty()) json.list("allowed", allowed);
    if (required) json.key("required").boolean(true);
  };
  write_scheduling(json.member("format", 2), instance, write_shift, write_job);
  if (rules.gap != 0) json.member("gap", rules.gap);
  if (!rules.absent.empty()) json.list("absent", rules.absent);
}

}  // namespace

AnyRota without_rules(AnyProblem instance) {
  return std::visit(
      []<class Own>(Own& own) -> AnyRota {
        return std::conditional_t<std::is_same_v<Own, Instance>, Rota, Own>{std::move(own)};
      },
      instance);
}

AnyProblem plain_instance(AnyRota any) {
  return std::visit(
      []<class Own>(Own& own) -> AnyProblem {
        if constexpr (std::is_same_v<Own, Rota>) {
          if (uses_rules(own.rules))
            throw InputError("has the rules of a rota, which only solve, check and export take");
          return std::move(own.instance);
        } else {
          return std::move(own);
        }
      },
      any);
}

AnyRota parse_any_rota(std::string_view json, const std::string& origin,
                       std::vector<std::string>* warnings) {
  const JsonDocument document(json, origin, instance_lists());
  if (document.root().require_format("instance", 2) == 2)
    return read_format_2(document.root(), warnings);
  return without_rules(read_instance(document.root(), warnings, rule_keys()));
}

Rota parse_rota(std::string_view json, const std::string& origin,
                std::vector<std::string>* warnings) {
  AnyRota any = parse_any_rota(json, origin, warnings);
  if (!std::holds_alternative<Rota>(any)) throw InputError(origin, "has no jobs and shifts");
  return std::get<Rota>(std::move(any));
}

void write_rota_members(JsonWriter& json, const AnyRota& any) {
  if (const auto* rota = std::get_if<Rota>(&any)) {
    write_rota(json, *rota);
  } else {
    write_instance_members(json, plain_instance(any));
  }
}

std::string any_rota_to_json(const AnyRota& any) {
  const auto* rota = std::get_if<Rota>(&any);
  return rota != nullptr ? rota_to_json(*rota) : to_json(plain_instance(any));
}

std::string rota_to_json(const Rota& rota) {
  JsonWriter json;
  write_rota(json.begin_object(), rota);
  return json.end_object().take();
}

void write_rota_result_members(JsonWriter& json, const Result& result, const Rota& rota,
                               const WriteMore& of_job) {
  json.member("format", uses_rules(rota.rules) ? 2 : 1);
  write_result_body(
      json, result, &rota.instance,
      [&](std::size_t z) {
        const std::string& person = rules_of_shift(rota.rules, z).person;
        if (!person.empty()) json.member("person", person);
      },
      of_job);
}

std::string rota_result_to_json(const Result& result, const Rota& rota) {
  JsonWriter json;
  write_rota_result_members(json.begin_object(), result, rota);
  return json.end_object().take();
}

Result parse_rota_result(std::string_view json, const Rota& rota, const std::string& origin) {
  const JsonDocument document(json, origin);
  const int format = document.root().require_format("result", 2);
  Result result = read_result_body(document.root(), &rota.instance);
  if (!result.schedule || (format == 1 && !uses_rules(rota.rules))) return result;
  const std::vector<Json> items = document.root().at("assignment").items();
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::optional<Json> person = items[i].find("person");
    if (person && person->text() != rules_of_shift(rota.rules, (*result.schedule)[i].shift).person)
      throw ForeignResult(person->place(), "that shift is not one of " + quote(person->text()));
  }
  return result;
}

}  // namespace shiftclass
