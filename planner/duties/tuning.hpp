// Every tuning constant of the search for duties. None of them bears on whether an answer is right.
// docs/benchmarks.md says on which rotas they were set. Effort is counted in units of work, and one
// unit is about one extension of a label.
#pragma once

#include <cstddef>
#include <cstdint>

namespace shiftclass::duties::tuning {

// ---- Turns
/// The local search has so many moves to itself, and then one for each so much work of the tree.
inline constexpr std::int64_t first_moves_a_seat = 500;
inline constexpr std::int64_t work_for_a_move = 400;
/// It has these where the tree can do no more, and the answer is still open.
inline constexpr std::int64_t last_moves_a_seat = 20'000;
inline constexpr std::int64_t moves_a_turn = 1024;
inline constexpr double seconds_between_reports = 0.1;
/// The checker's steps for a bound by counting, and for a tree that a limit has cut short. It makes
/// about 200 million a second. At a time limit it gets more for each second that the search had.
inline constexpr std::int64_t steps_of_a_quick_check = 100'000'000;
inline constexpr std::int64_t steps_of_a_last_check = 150'000'000;
inline constexpr double last_check_steps_a_second = 1e7;
/// The check of a slow root may take about so long, at this speed.
inline constexpr double seconds_of_an_early_check = 20;
inline constexpr double check_steps_a_second = 2e8;

// ---- The local search
/// Two jobs that clash count as this many typical lengths of excess, besides their overlap.
inline constexpr double clash_in_lengths = 0.5;
/// The most seats that an exchange draws at once, and the most times that it is drawn out.
inline constexpr int longest_exchange = 5;
/// Seats that are tried for ejection when an insertion breaks a limit.
inline constexpr int ejections_for_limits = 4;
inline constexpr int lanes_tried_for_an_ejected_seat = 8;
inline constexpr int insertions_for_a_drop = 16;
inline constexpr int lanes_drawn_for_dismissal = 30;
inline constexpr int percent_of_moves_at_broken_lanes = 60;
inline constexpr int percent_of_exchanges = 80;
/// A move is for the first dropped job among so many seats that are drawn, or else for the last.
inline constexpr int draws_for_a_dropped_job = 4;
inline constexpr std::int64_t first_repair_moves_a_seat = 500;
inline constexpr std::int64_t first_improve_moves_a_seat = 200;
/// The temperature at the two ends of a phase, in typical lengths or typical gains.
struct Cooling {
  double first = 0;
  double last = 0;
};
inline constexpr Cooling repair_cooling = {0.04, 0.01};
inline constexpr Cooling improve_cooling = {0.06, 0.02};

// ---- Pricing
/// With more arcs than this there is no tree, but only the local search and the bounds by counting.
inline constexpr std::int64_t most_arcs = 20'000'000;
inline constexpr std::size_t most_labels = 5'000'000;
/// A beam starts at the first width, and widens up to the usual one. It goes on to the widest only
/// where the bound hangs on it.
inline constexpr std::size_t first_width = 4;
inline constexpr std::size_t usual_width = 16;
inline constexpr std::size_t widest = 16'384;
inline constexpr std::size_t widening = 4;
inline constexpr std::size_t pool_in_widths = 2;
/// Completion bounds measure a cap in at most so many steps.
inline constexpr std::int64_t steps_of_a_cap = 48;
inline constexpr std::int64_t stretches_in_a_spread = 20;
/// A round finds a path for each so many seats, and at least so many in each segment.
inline constexpr std::size_t seats_for_a_path = 2;
inline constexpr std::size_t paths_a_segment = 2;
/// A path is passed over if its seats are, on average, in more of the round's paths than this.
inline constexpr double paths_sharing_a_seat = 6;
/// The first columns extend so many paths along each of a node's cheapest arcs.
inline constexpr std::size_t cheap_arcs_a_node = 4;
inline constexpr std::ptrdiff_t cheap_paths_an_arc = 5;

// ---- The volume algorithm
inline constexpr std::int64_t most_machines_for_volume = 8;
inline constexpr std::size_t least_seats_for_volume = 100;
inline constexpr std::size_t seats_for_a_volume_round = 8;
/// A slow root gets so many rounds, since its linear programme may never be solved.
inline constexpr std::size_t rounds_for_a_slow_root = 400;
inline constexpr std::size_t volume_width = 64;
/// The first prices add up to this part of the jobs' values, or of the incumbent's cost.
inline constexpr double first_share_of_worth = 0.1;
inline constexpr double share_of_new_slope = 0.15;
inline constexpr double least_share_of_a_column = 0.02;
/// A step aims at this part of the gap to the incumbent. The part grows after a good step, shrinks
/// after every few bad ones, and besides that decays by a fixed factor over all the rounds.
inline constexpr double first_boldness = 0.1;
inline constexpr double least_boldness = 0.001;
inline constexpr double boldness_gain = 1.1;
inline constexpr double boldness_loss = 0.66;
inline constexpr int failures_for_caution = 7;
inline constexpr double boldness_decay = 0.2;

// ---- The master problem
/// CLP always perturbs the problem, which is highly degenerate.
inline constexpr int clp_perturbation = 50;
inline constexpr double integrality_tolerance = 1e-6;
/// For sums of the LP's values, whose errors add up.
inline constexpr double broken_row_tolerance = 1e-4;
inline constexpr double reduced_gain_tolerance = 1e-6;
/// Larger values and costs are scaled down to this.
inline constexpr double largest_lp_gain = 1e4;
/// Of an artificial variable, in the largest value or cost.
inline constexpr double first_penalty = 2;
inline constexpr double penalty_raise = 8;
inline constexpr int most_penalty_raises = 12;
/// So many idle columns are kept, once there are twice as many.
inline constexpr double idle_columns_a_row = 2;
inline constexpr std::size_t idle_columns_at_least = 200;
/// The centre's share of the point that is priced, and how it falls while no column is found.
inline constexpr double smoothing = 0.8;
inline constexpr double smoothing_step = 0.3;
/// Added to a bound before it is rounded down, for the errors of floating point and of the leaf.
inline constexpr double bound_margin = 1e-3;
inline constexpr double relative_bound_margin = 1e-12;
/// A node may be split once its bound is this near the master's objective.
inline constexpr double gap_to_branch_at = 0.2;

// ---- The tree
/// A count with a smaller fraction is first rounded down.
inline constexpr double least_fraction_to_round_up = 0.3;
/// A seat whose branches lowered the bound by 1 counts so many times more as a candidate.
inline constexpr double weight_of_history = 100;
/// The tree stops growing here, so that its certificate can still be stored and read.
inline constexpr std::size_t most_numbers_in_tree = 10'000'000;

// ---- Diving
/// Dives get this much work for each unit that the nodes take.
inline constexpr double share_of_diving = 0.3;
/// A step fixes one fractional column for each so many that are in use.
inline constexpr std::size_t columns_for_a_fixing = 40;
inline constexpr std::size_t tries_in_a_dive = 4;
inline constexpr int rounds_after_fixing = 10;
inline constexpr double noise_in_diving = 0.1;
/// Once this part of the plan is fixed, a whole column is fixed only at the given chance.
inline constexpr double late_part_of_a_dive = 0.7;
inline constexpr double chance_to_fix_a_whole_column = 0.3;

// ---- Large neighbourhoods
/// They get this much work for each unit that the nodes take.
inline constexpr double share_of_neighbourhoods = 0.7;
/// In the root's work: what they wait for, and what they get at first and for each better plan.
inline constexpr double roots_before_neighbourhoods = 0.5;
inline constexpr double roots_for_a_success = 0.5;
/// With so many seats they begin before the root's linear programme.
inline constexpr std::size_t seats_for_a_slow_root = 1000;
inline constexpr int percent_of_neighbourhoods_by_time = 70;
/// A machine with such a loss is so many times likelier to be freed.
inline constexpr double least_loss = 0.1;
inline constexpr double weight_of_a_loss = 4;
inline constexpr double first_seats_to_free = 100;
inline constexpr double growth_of_neighbourhoods = 1.05;

}  // namespace shiftclass::duties::tuning
