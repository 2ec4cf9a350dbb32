// Every tuning constant of the search. None of them bears on whether an answer is right. A change
// can alter the time taken, and which of several optimal schedules is found. They were set by
// measuring on the instances of docs/benchmarks.md.
//
// Effort is counted in units of work, and one unit is about one look at a pair of a job and a
// shift. The estimates of what an operation costs in those units stand beside the operation, and so
// do the guards against overflow and rounding in floating point.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace shiftclass::search::tuning {

// ---- Numbers
/// A value of the LP within this of a whole number counts as whole.
inline constexpr double integrality_tolerance = 1e-6;
/// If values and costs have at most so many bits, an LP solver can tell one step from none.
inline constexpr std::int64_t lp_objective_bits = 22;
/// With more bits than this, PDHG is not run.
inline constexpr std::int64_t pdhg_objective_bits = 11;
/// With more bits than this, no path model is built.
inline constexpr std::int64_t path_objective_bits = 32;

// ---- Presolve and decomposition
/// Fixing jobs frees rows, which fixes more jobs. The first rounds do nearly all of that.
inline constexpr int presolve_rounds = 12;
/// Under a time limit, each of several models first gets its even share divided by this.
inline constexpr double first_time_share_divisor = 8;
inline constexpr double seconds_between_reports = 0.1;
/// The options in a time slice. It is doubled until few classes lie in two slices.
inline constexpr std::size_t slice_options = 4'000;
inline constexpr std::size_t fewest_slices = 3;
/// Fewer than one class in so many may lie in two slices.
inline constexpr int classes_per_split_class = 8;
/// Each further round of the simplex method joins so many slices into one.
inline constexpr int slices_joined = 4;

// ---- The root node
/// The path model is built if its options times its typical width are at most this.
inline constexpr double path_model_size = 3e7;
/// A model is narrow if its typical width is at most this,
inline constexpr double narrow_width = 3;
/// and it has at least so many options,
inline constexpr std::size_t narrow_options = 1000;
/// and either at least so many for each class, or at most so many machines in each shift.
inline constexpr std::size_t narrow_options_per_class = 10;
inline constexpr int narrow_machines = 2;
/// On a wide model the scheduler starts after this much work, and so much more for each option.
inline constexpr int scheduler_delay = 100'000'000;
inline constexpr int scheduler_delay_per_option = 5000;
/// On a wide model each heuristic gets the work of the bounds divided by this.
inline constexpr int wide_heuristic_divisor = 4;

// ---- The heuristic scheduler
/// The work of one heuristic in one round, and so much more for each arc of the path model.
inline constexpr int round_work = 200'000;
inline constexpr int round_work_per_arc = 8;
/// The search for a first incumbent ends after so many rounds, or so many in a row with no gain.
inline constexpr int opening_rounds = 12;
inline constexpr int opening_idle_rounds = 3;

// ---- The Lagrangian bound and the smoothed dual
/// The multipliers are also tried after rounding to each of these denominators.
inline constexpr std::array<double, 3> multiplier_denominators = {12, 2, 1};
inline constexpr double first_inverse_temperature = 12;
/// Each stage after the first doubles the inverse temperature.
inline constexpr int smoothing_stages = 6;
inline constexpr int passes_per_stage = 150;
inline constexpr double smoothing_momentum = 0.9;
inline constexpr double smoothing_step_size = 0.4;
/// The logarithm of a job's coverage is clipped to this before it moves the multiplier.
inline constexpr double smoothing_gradient_clip = 2;
/// The logarithms of the weights start this much below what the given multipliers say.
inline constexpr double smoothing_start_offset = 3;
/// In SCD, the heuristics may dive on the smoothed dual from this stage on.
inline constexpr int first_stage_for_dives = 3;

// ---- PDHG
/// It runs on models with at least so many options,
inline constexpr std::size_t pdhg_options = 15'000;
/// and on those with at least so many, if a class has so many on average.
inline constexpr std::size_t pdhg_options_if_dense = 1'000;
inline constexpr double pdhg_dense_options_per_class = 3.5;
/// The iterations between two exact bounds, and the most such batches.
inline constexpr int pdhg_batch = 100;
inline constexpr int pdhg_batches = 60;
inline constexpr int pdhg_iterations_per_poll = 5;
/// It has converged when its estimate is within so many steps of the bound.
inline constexpr double pdhg_converged_gap = 0.5;
/// Before that, its values are rounded and repaired only once in so many batches.
inline constexpr int pdhg_batches_per_repair = 16;
/// After batch k, the next repair waits for k divided by this more batches.
inline constexpr int pdhg_repair_backoff = 4;
inline constexpr int pdhg_iterations_per_restart_check = 16;
/// It restarts when the residual has fallen to this share of what it was at the last restart,
inline constexpr double pdhg_sufficient_decay = 0.2;
/// or when this share of all iterations has passed since then.
inline constexpr double pdhg_artificial_restart = 0.36;
/// In SCD the first primal weight is the mean cost divided by this.
inline constexpr std::size_t pdhg_cost_divisor = 10;
inline constexpr int pdhg_dive_depth = 12;
/// A dive takes a count of machines within this of a whole number to be whole already.
inline constexpr double pdhg_dive_tolerance = 0.1;

// ---- The simplex method and the tree
/// Up to so many rows, steepest-edge pricing costs more than the pivots that it saves.
inline constexpr std::size_t dantzig_pricing_rows = 400;
/// CLP's setting for perturbing the costs from the start. These LPs are very degenerate.
inline constexpr int clp_perturbation = 50;
inline constexpr int pivots_per_poll = 32;
/// Once an LP of a narrow model is solved, the heuristics' share is divided by this.
inline constexpr int narrow_tree_share = 5;
/// The rounds of iterative refinement at a node, and one more for so many bits of the objective.
inline constexpr int refinement_rounds = 8;
inline constexpr int bits_per_refinement = 4;
/// The pivots between two repairs in the tree, and so many more for each node that is solved.
inline constexpr int pivots_between_repairs = 100;
inline constexpr int pivots_between_repairs_per_node = 10;
/// Past this the certificate would be too large to store or to read, and the answer is unknown.
inline constexpr std::size_t tree_bytes = std::size_t{400} << 20;

// ---- Rounding and repair by flows
/// Rounding places this part of a class at a time, so that its work does not grow with the class.
inline constexpr int rounding_lot_divisor = 8;
/// The rounds in a row that may pass without fewer violations: as a rule, at a node of the tree,
/// once PDHG has converged, and in a dive or at the end of PDHG.
inline constexpr int repair_patience = 60;
inline constexpr int repair_patience_in_tree = 40;
inline constexpr int repair_patience_if_converged = 180;
inline constexpr int repair_patience_if_brief = 30;
/// The limit on work, for each round of patience and each option or row.
inline constexpr int repair_work = 150;
inline constexpr int repair_work_per_poll = 50'000;
/// A narrow model with more options has too many pairs of shifts to list, and is not repaired.
inline constexpr std::size_t repair_narrow_options = 60'000;
/// Where a job fits very many shifts, each is paired with only so many of the next ones.
inline constexpr int repair_neighbours = 12;
/// Penalties are whole numbers, in which a typical positive price is this much.
inline constexpr std::int64_t penalty_unit = 64;
/// A reduced cost of more steps than this is a violation. It is halved down to the second figure.
inline constexpr double first_loss_tolerance = 0.15;
inline constexpr double last_loss_tolerance = 0.02;

// ---- The ejection search
/// The weight of what an insertion ejects is raised by a random share up to this.
inline constexpr double ejection_noise = 0.15;
/// A task that was inserted k times weighs 1 + k to this power.
inline constexpr double ejection_weight_exponent = 1.2;
inline constexpr int moves_per_poll = 256;
inline constexpr int kempe_swaps_per_move = 3;
inline constexpr std::size_t longest_kempe_chain = 24;
inline constexpr std::size_t longest_ejection_chain = 6;
/// MSCS: the temperature starts at this share of a typical value.
inline constexpr double annealing_temperature = 0.2;
/// MSCS: the first cooling takes so many moves for each task.
inline constexpr int annealing_moves_per_task = 4;
/// SCD: it starts afresh when the Lagrangian bound has improved by more steps than this.
inline constexpr double restart_bound_gain = 2;
inline constexpr int moves_per_machine_swap = 4;
/// A swap of machines may lose at most this share of what the ejection would.
inline constexpr double machine_swap_loss = 0.5;
/// A swap is forced once in so many moves for each task, and so many more.
inline constexpr int forced_swap_moves_per_task = 4;
inline constexpr int forced_swap_moves = 400;
/// The tabu tenure: the moves for which a shift that was swapped is left alone.
inline constexpr std::int64_t machine_swap_tenure = 10;
/// A swap samples so many shifts to bring in, and so many machines to take out.
inline constexpr int machine_swap_shifts = 20;
inline constexpr int machine_swap_candidates = 60;
/// A swap for a cheaper machine may lose so many times a task's weight, shared among the pool.
inline constexpr double cheaper_swap_loss = 4;
/// In choosing a machine to drop, profits are rounded to this denominator.
inline constexpr double profit_denominator = 8;

// ---- Belief propagation
inline constexpr std::int64_t belief_edges = 6'000'000;
inline constexpr double belief_damping = 0.3;
/// Attempt k gets k times the work of a round, up to this.
inline constexpr int belief_effort = 4;
inline constexpr double first_odds = 0.01;
/// The fields start between 1 and 1 plus this, to break ties between equal machines.
inline constexpr double field_noise = 0.2;
/// MSCS: the attempts go round these, relative to a typical value.
inline constexpr std::array<int, 3> belief_inverse_temperatures = {30, 60, 15};
/// The passes of reinforcement in the first attempt.
inline constexpr int reinforcement_passes = 300;
inline constexpr int passes_per_reinforcement = 2;
inline constexpr int passes_per_decoding = 10;
/// Decoding begins when the passes of reinforcement, divided by this, are done.
inline constexpr int decoding_delay_divisor = 3;
/// Of equal jobs, a machine may take one whose belief is the strongest divided by at most this.
inline constexpr double decoding_slack = 8;
inline constexpr int passes_before_decimation = 20;
/// The passes between two decimations are those of reinforcement, divided by this.
inline constexpr int decimation_period_divisor = 75;
/// One decimation closes the cost that is above the target, divided by this.
inline constexpr double decimation_divisor = 8;
/// How much a machine's Lagrangian profit counts in the order of decimation.
inline constexpr double decimation_profit_weight = 10;
/// From this attempt on, that order is perturbed at random.
inline constexpr int first_perturbed_attempt = 3;
/// The ejection search then repairs for so many passes' work, plus those of reinforcement divided
/// by the second figure.
inline constexpr int belief_repair_passes = 100;
inline constexpr int belief_repair_divisor = 8;
/// A dive on the smoothed dual: its passes, its last force, and the passes' work of its repair.
inline constexpr int dual_dive_passes = 300;
inline constexpr double dual_dive_force = 0.3;
inline constexpr int dual_dive_repair_passes = 60;

}  // namespace shiftclass::search::tuning
