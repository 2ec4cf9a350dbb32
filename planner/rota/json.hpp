// Rotas and their results inside larger documents, and files that may hold any problem.
#pragma once

#include "lib/io/json_writer.hpp"
#include "planner/rota/rota.hpp"

namespace shiftclass {

/// A rota, or one of the problems that have no jobs and shifts.
using AnyRota = std::variant<Rota, N3dm, ArcColouring, Formula, Graph, OwnInstance>;

AnyRota without_rules(AnyProblem instance);
/// Throws InputError if it uses a rule.
AnyProblem plain_instance(AnyRota any);

/// As parse_problem, for all formats of JSON.
AnyRota parse_any_rota(std::string_view json, const std::string& origin,
                       std::vector<std::string>* warnings = nullptr);

std::string any_rota_to_json(const AnyRota& any);

/// Both write the members into an object that the caller opens and closes. `of_job` may add members
/// to each entry of the assignment.
void write_rota_members(JsonWriter& json, const AnyRota& any);
void write_rota_result_members(JsonWriter& json, const Result& result, const Rota& rota,
                               const std::function<void(std::size_t)>& of_job = {});

}  // namespace shiftclass
