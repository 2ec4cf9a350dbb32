#include "lib/io/result_json.hpp"

#include "lib/io/instance_json.hpp"
#include "lib/io/name_index.hpp"
#include "lib/model/text.hpp"

namespace shiftclass {
namespace {

void read_schedule(const Json& json, const Instance& instance, Result& result) {
  const NameIndex jobs(instance.jobs);
  const NameIndex shifts(instance.shifts);
  const auto look_up = [](const auto& index, const Json& where, std::string_view id) {
    const std::optional<std::size_t> found = index.find(id);
    if (!found)
      throw ForeignResult(where.place(), "the instance has nothing with the id " + quote(id));
    return *found;
  };
  const auto placement = [&](const Json& item) -> Placement {
    const Json job = item.at("job");
    const Json shift = item.at("shift");
    return {look_up(jobs, job, job.text()), look_up(shifts, shift, shift.text()),
            item.at("machine").integer()};
  };
  if (const auto assignment = json.find("assignment")) {
    Schedule& schedule = result.schedule.emplace();
    for (const Json& item : assignment->items()) schedule.push_back(placement(item));
    // Other programs write an empty list where they have no schedule.
    const bool claims_none =
        result.status == Status::infeasible || (result.status == Status::unknown && !result.value);
    if (schedule.empty() && claims_none) result.schedule.reset();
  }
  if (const auto list = json.find("stints")) {
    auto& stints = result.stints.emplace();
    for (const Json& item : list->items()) {
      stints.push_back({placement(item), item.at("start").number(), item.at("finish").number()});
    }
  }
  if (const auto counts = json.find("hired")) {
    auto& hired = result.hired.emplace(instance.shifts.size());
    for (const Json& count : counts->members())
      hired[look_up(shifts, count, count.key())] = count.integer();
  }
}

void read_any_solution(const Json& json, const Instance* scheduling, Result& result) {
  if (scheduling != nullptr) {
    std::optional<Instance> storage;
    read_schedule(json, with_names(*scheduling, storage), result);
  }
  if (const auto triples = json.find("matching")) {
    auto& matching = result.matching.emplace();
    for (const Json& item : triples->items()) {
      matching.push_back({index_of_position(item.at("a")), index_of_position(item.at("b")),
                          index_of_position(item.at("c"))});
    }
  }
  if (const auto colours = json.find("colouring")) result.colouring = colours->integers();
  // Other programs may have these two keys in a result for a schedule, with another meaning.
  if (const auto model = json.find("model"); model && scheduling == nullptr)
    result.model = model->integers();
  if (const auto chosen = json.find("vertices"); chosen && scheduling == nullptr)
    result.vertices = chosen->integers();
}

void write_schedule(JsonWriter& json, const Result& result, const Instance& instance,
                    const WriteMore& of_shift, const WriteMore& of_job) {
  const auto open_placement = [&](const Placement& placement) -> JsonWriter& {
    json.begin_object()
        .member("job", instance.jobs.at(placement.job).id)
        .member("shift", instance.shifts.at(placement.shift).id)
        .member("machine", placement.machine);
    if (of_shift) of_shift(placement.shift);
    if (of_job) of_job(placement.job);
    return json;
  };
  if (result.hired) {
    json.key("hired").begin_object();
    for (std::size_t z = 0; z < instance.shifts.size(); ++z)
      json.member(instance.shifts[z].id, result.hired->at(z));
    json.end_object();
  }
  if (result.schedule) {
    json.list("assignment", *result.schedule,
              [&](const auto& placement) { open_placement(placement).end_object(); });
  }
  if (result.stints) {
    json.list("stints", *result.stints, [&](const Stint& stint) {
      open_placement(stint.placement)
          .member("start", stint.start)
          .member("finish", stint.finish)
          .end_object();
    });
  }
}

}  // namespace

Status read_status(const Json& json) {
  for (const Status status :
       {Status::feasible, Status::infeasible, Status::optimal, Status::unknown}) {
    if (json.text() == name_of(status)) return status;
  }
  json.refuse(quote(json.text()) + " is not one of feasible, infeasible, optimal, unknown");
}

Result read_solution(const Json& json, const AnyProblem& instance) {
  Result result{.status = Status::feasible};
  read_any_solution(json, std::get_if<Instance>(&instance), result);
  return result;
}

Result read_result(const Json& json, const AnyProblem& instance) {
  if (const int format = json.require_format("result", newest_format); format > 1)
    json.at("format").refuse("result format " + std::to_string(format) +
                             " is for a rota with rules, which parse_rota_result reads");
  return read_result_body(json, std::get_if<Instance>(&instance));
}

Result read_result_body(const Json& json, const Instance* scheduling, CertificateReader read_own) {
  Result result{.status = read_status(json.at("status"))};
  if (const auto method = json.find("method")) result.method = method->text();
  if (const auto value = json.find("value")) result.value = value->number(limits::result_digits);
  if (const auto bound = json.find("bound")) result.bound = bound->number(limits::result_digits);
  read_any_solution(json, scheduling, result);
  if (const auto certificate = json.find("certificate");
      certificate && !certificate->members().empty()) {
    result.certificate = std::make_shared<const Certificate>(read_own(*certificate));
  }
  return result;
}

void write_result_members(JsonWriter& json, const Result& result, const AnyProblem& instance) {
  write_result_body(json.member("format", 1), result, std::get_if<Instance>(&instance));
}

void write_result_body(JsonWriter& json, const Result& result, const Instance* scheduling,
                       const WriteMore& of_shift, const WriteMore& of_job) {
  json.member("status", name_of(result.status));
  if (result.value) json.member("value", *result.value);
  if (result.bound) json.member("bound", *result.bound);
  json.member("method", result.method);
  if (scheduling != nullptr) {
    std::optional<Instance> storage;
    write_schedule(json, result, with_names(*scheduling, storage), of_shift, of_job);
  }
  if (result.matching) {
    json.list("matching", *result.matching, [&](const Triple& triple) {
      json.begin_object()
          .member("a", triple[0] + 1)
          .member("b", triple[1] + 1)
          .member("c", triple[2] + 1)
          .end_object();
    });
  }
  if (result.colouring) json.list("colouring", *result.colouring);
  if (result.model) json.list("model", *result.model);
  if (result.vertices) json.list("vertices", *result.vertices);
  if (result.certificate) write_certificate(json.key("certificate"), *result.certificate);
}

Result parse_result(std::string_view json, const AnyProblem& instance, const std::string& origin) {
  return read_result(JsonDocument(json, origin).root(), instance);
}

std::string to_json(const Result& result, const AnyProblem& instance) {
  JsonWriter json;
  write_result_members(json.begin_object(), result, instance);
  return json.end_object().take();
}

}  // namespace shiftclass
