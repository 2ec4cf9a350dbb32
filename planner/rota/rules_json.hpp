// The keys of a rota's rules. Formats 2 and 3 are format 1 with further keys.
#pragma once

#include "lib/io/instance_json.hpp"
#include "planner/rota/rota.hpp"

namespace shiftclass {

const RuleKeys& rule_keys();

/// For a document of format 2 or later.
Rota read_with_rules(const Json& json, std::vector<std::string>* warnings);

/// Writes the members into an object that the caller opens and closes.
void write_rota(JsonWriter& json, const Rota& rota);

}  // namespace shiftclass
