// Buffers, limits and travel, read directly. This shares no logic with the search or the checkers.
#pragma once

#include "shiftclass/rota.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {

/// The cost of the travel of one machine that has these shifts and these jobs, which do not
/// overlap. Nothing is returned if they break a rule. The rules must be given for every job and
/// shift.
std::optional<Rational> cost_of_duty(const Instance& instance, const Rules& rules,
                                     const std::vector<std::size_t>& shifts,
                                     std::vector<std::size_t> jobs);

/// What the jobs of each set, given by its bits, cost in travel on one machine of the worker who
/// has this shift. Nothing stands for a set that it cannot do. The rota has no crews or assigned
/// jobs.
std::vector<std::optional<Rational>> costs_of_sets(const Rota& rota, std::size_t shift);

/// Gives each machine each set of jobs in turn. It takes such rotas with up to about ten jobs.
Answer ask_by_sets(const Rota& rota);

}  // namespace shiftclass::verify
