// Instances inside larger documents.
#pragma once

#include <functional>

#include "lib/io/json.hpp"
#include "lib/io/json_writer.hpp"
#include "shiftclass/io.hpp"

namespace shiftclass {

/// A key of a rota's rule, which the caller reads. In a format before its own it gets a warning.
struct RuleKey {
  std::string_view name{};
  int format = 2;
};

struct RuleKeys {
  std::vector<RuleKey> of_instance{};
  std::vector<RuleKey> of_shift{};
  std::vector<RuleKey> of_job{};
};

/// Of instances and results. All but format 1 are for rotas.
inline constexpr int newest_format = 3;

/// Without `keys`, it takes format 1 only.
AnyProblem read_instance(const Json& json, std::vector<std::string>* warnings = nullptr,
                         const RuleKeys& keys = {});
/// What a user's reducer wrote, which the caller is to validate. A count past the limit is taken as
/// the limit, which changes no answer, so that a right reducer may add to the largest of counts.
AnyProblem read_target(const Json& json);
ListLimits instance_lists();

/// Puts the question to a graph, and validates a graph or a formula. Throws InputError.
void ask_of(AnyProblem& instance, const GraphQuestion& question, const std::string& origin);

/// Writes the members into an object that the caller opens and closes.
void write_instance_members(JsonWriter& json, const AnyProblem& instance);

/// Writes further members of the job or shift with this index.
using WriteMore = std::function<void(std::size_t)>;

/// The members that follow "format". Jobs and shifts must have ids.
void write_scheduling(JsonWriter& json, const Instance& instance, const WriteMore& of_shift = {},
                      const WriteMore& of_job = {});

/// The instance itself if all its jobs and shifts have ids, or else a named copy in `storage`.
const Instance& with_names(const Instance& instance, std::optional<Instance>& storage);

}  // namespace shiftclass
