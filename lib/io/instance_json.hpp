// Instances inside larger documents.
#pragma once

#include "lib/io/json.hpp"
#include "lib/io/json_writer.hpp"
#include "shiftclass/io.hpp"

namespace shiftclass {

AnyInstance read_instance(const Json& json, std::vector<std::string>* warnings = nullptr);

/// Writes the members into an object that the caller opens and closes.
void write_instance_members(JsonWriter& json, const AnyInstance& instance);

/// The instance itself if all its jobs and shifts have ids, or else a named copy in `storage`.
const Instance& with_names(const Instance& instance, std::optional<Instance>& storage);

}  // namespace shiftclass
