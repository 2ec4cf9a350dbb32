// Reads back what --json, --csv or --xlsx wrote.
#pragma once

#include "planner/rota/earlier_plan.hpp"
#include "planner/rota/notation.hpp"
#include "planner/rota/rota.hpp"

namespace shiftclass::tables {

/// A job is known again by its name, and where a name repeats, by its start too. Throws InputError,
/// also if the plan has no job of the rota.
EarlierPlan read_earlier_plan(std::string bytes, const std::string& origin, const Rota& rota,
                              const Notation& notation);

}  // namespace shiftclass::tables
