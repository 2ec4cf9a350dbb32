#include <algorithm>

#include "lib/io/instance_json.hpp"

namespace shiftclass {

void write_scheduling(JsonWriter& json, const Instance& instance, const WriteMore& of_shift,
                      const WriteMore& of_job) {
  json.member("problem", name_of(instance.problem));
  const bool design = instance.problem == Problem::scd;
  json.list("shifts", instance.shifts, [&](const Shift& shift) {
    json.begin_object()
        .member("id", shift.id)
        .member("begin", shift.begin)
        .member("end", shift.end);
    if (shift.machines != unlimited) {
      json.member("machines", shift.machines);
    } else if (!design) {
      json.member("machines", limits::machines);
    }
    if (design || shift.cost != 1) json.member("cost", shift.cost);
    if (!shift.licences.empty()) json.list("licences", shift.licences);
    if (of_shift) of_shift(&shift - instance.shifts.data());
    json.end_object();
  });
  json.list("jobs", instance.jobs, [&](const Job& job) {
    json.begin_object()
        .member("id", job.id)
        .member("start", job.start)
        .member("finish", job.finish);
    if (instance.problem == Problem::mscs || job.value != 1) json.member("value", job.value);
    if (!job.licence.empty()) json.member("licence", job.licence);
    if (of_job) of_job(&job - instance.jobs.data());
    json.end_object();
  });
}

const Instance& with_names(const Instance& instance, std::optional<Instance>& storage) {
  const auto unnamed = [](const auto& item) { return item.id.empty(); };
  if (std::ranges::none_of(instance.jobs, unnamed) &&
      std::ranges::none_of(instance.shifts, unnamed)) {
    return instance;
  }
  Instance& copy = storage.emplace(instance);
  name_the_unnamed(copy);
  return copy;
}

void write_instance_members(JsonWriter& json, const AnyProblem& instance) {
  json.member("format", 1);
  if (const auto* scheduling = std::get_if<Instance>(&instance)) {
    std::optional<Instance> storage;
    write_scheduling(json, with_names(*scheduling, storage));
    return;
  }
  json.member("problem", name_of(problem_of(instance)));
  const auto write_integers = [&](const auto& integers) {
    json.begin_array();
    for (const std::int64_t integer : integers) json.value(integer);
    json.end_array();
  };
  if (const auto* numbers = std::get_if<N3dm>(&instance)) {
    json.list("a", numbers->a).list("b", numbers->b).list("c", numbers->c);
  } else if (const auto* formula = std::get_if<Formula>(&instance)) {
    json.member("variables", formula->variables).list("clauses", formula->clauses, write_integers);
  } else if (const auto* graph = std::get_if<Graph>(&instance)) {
    json.member("vertices", graph->vertices).list("edges", graph->edges, write_integers);
    json.member("k", graph->k);
  } else if (const auto* own = std::get_if<OwnInstance>(&instance)) {
    json.member("text", own->text);
  } else {
    const auto& circle = std::get<ArcColouring>(instance);
    json.member("circumference", circle.circumference).member("colours", circle.colours);
    json.list("arcs", circle.arcs, [&](const auto& arc) {
      json.begin_object().member("start", arc.start).member("finish", arc.finish).end_object();
    });
  }
}

std::string to_json(const AnyProblem& instance) {
  JsonWriter json;
  write_instance_members(json.begin_object(), instance);
  return json.end_object().take();
}

}  // namespace shiftclass
