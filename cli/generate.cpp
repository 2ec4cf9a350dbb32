#include <memory>

#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::cli {
namespace {

struct GenerateArguments {
  std::string kind = "tight";
  std::string set = "S6";
  std::optional<Problem> problem;
  std::optional<int> jobs, machines;
  int swaps = 2;
  std::optional<int> grid;
  bool whole_times = false;
  verify::TimetableShape timetable;
  int t = 3;
  int variables = 4;
  int vertices = 6;
  bool near_miss = false;
  std::uint64_t seed = 1;
  bool json = false;
  std::string output;
};

void require_within_limits(std::int64_t jobs, std::int64_t shifts) {
  if (std::cmp_greater(jobs, limits::jobs) || std::cmp_greater(shifts, limits::shifts))
    throw InputError("the instance would be past the limit on jobs or shifts");
}

Instance tight(verify::Draw& draw, const GenerateArguments& given) {
  const ShiftSet shifts = load_set(given.set).shifts;
  if (shifts.empty()) throw InputError("--on", "has no shift");
  const int jobs = given.jobs.value_or(static_cast<int>(
      std::min<std::int64_t>(4 * std::ssize(shifts) * given.machines.value_or(1), 1 << 30)));
  const int machines =
      given.machines.value_or(std::max(1, jobs / 10 / static_cast<int>(shifts.size())));
  const std::int64_t lanes = machines * std::ssize(shifts);
  const int per_machine = static_cast<int>(std::max<std::int64_t>(1, jobs / lanes));
  const int grid = given.grid.value_or(
      std::max(2, std::min(jobs / 4, 20 * std::min(1'000'000, std::max(machines, per_machine)))));
  require_within_limits(std::max(lanes * per_machine, grid * std::ssize(shifts) / 50), 0);
  const verify::TightShape shape{
      shifts,           std::vector(shifts.size(), machines), per_machine, given.swaps, grid, true,
      given.whole_times};
  return verify::posed_as(draw, given.problem.value_or(Problem::scs),
                          verify::tight_instance(draw, shape));
}

AnyProblem generated(GenerateArguments& given) {
  verify::Draw draw(given.seed, 0);
  if (given.problem && given.problem >= Problem::sat) given.kind = name_of(*given.problem);
  if (given.kind == "n3dm" || given.problem == Problem::n3dm)
    return verify::random_n3dm(draw, given.t, given.near_miss);
  if (given.kind == "arcs" || given.problem == Problem::arc_colouring)
    return verify::random_arcs(draw);
  if (given.kind == "sat")
    return verify::near_miss_formula(draw, given.variables, !given.near_miss);
  if (given.kind == "clique" || given.kind == "independent-set" || given.kind == "colouring")
    return verify::near_miss_graph(draw, problem_named(given.kind), given.vertices,
                                   !given.near_miss);
  if (given.kind == "tight") return tight(draw, given);
  if (given.kind == "small")
    return verify::small_instance(
        draw, {given.problem.value_or(Problem::scs), load_set(given.set).shifts});
  if (given.kind != "timetable")
    throw InputError("KIND", quote(given.kind) +
                                 " is not one of tight, small, timetable, n3dm, arcs, sat, clique, "
                                 "independent-set, colouring");
  verify::TimetableShape& shape = given.timetable;
  shape.problem = given.problem.value_or(Problem::mscs);
  shape.jobs_per_day = given.jobs.value_or(shape.jobs_per_day);
  require_within_limits(std::int64_t{shape.days} * shape.jobs_per_day,
                        std::int64_t{shape.days} * shape.shifts_per_day);
  return verify::timetable(draw, shape);
}

}  // namespace

Verb generate_verb() {
  const auto given = std::make_shared<GenerateArguments>();
  constexpr auto most = static_cast<int>(limits::jobs);
  return {"generate",
          "Make an instance to experiment with",
          {"shiftclass generate tight --on S6 --jobs 5000 --swaps 40 | shiftclass solve -",
           "shiftclass generate timetable --problem scd --days 30",
           "shiftclass generate n3dm --t 5 --near-miss"},
          {{"KIND", "",
            "tight (the default), small, timetable, n3dm, arcs, sat, clique, independent-set or "
            "colouring",
            set_text(given->kind)},
           {"--problem", "P", "scs, mscs or scd (default: mscs for a timetable, else scs)",
            [given = given.get()](const std::string& text) {
              given->problem = problem_among(text, "scs, mscs, scd");
            }},
           {"--on", "SET", "tight, small: the shifts (default S6)", set_text(given->set)},
           {"--jobs", "N", "tight: about so many jobs; timetable: so many a day",
            set_number(given->jobs, 0, most)},
           {"--machines", "N", "tight: in each shift", set_number(given->machines, 1, 100'000)},
           {"--swaps", "N",
            "tight: pairs of machines that swap ends; with 0 it is feasible (default 2)",
            set_number(given->swaps, 0, most)},
           {"--grid", "N", "tight: steps from one endpoint of the shifts to the next",
            set_number(given->grid, 1, most)},
           {"--whole-times", "", "tight: stretch the shifts, so that all times are whole",
            set_flag(given->whole_times)},
           {"--days", "N", "timetable (default 1)", set_number(given->timetable.days, 1, 100'000)},
           {"--shifts", "N", "timetable: in a day (default 6)",
            set_number(given->timetable.shifts_per_day, 1, 100)},
           {"--licences", "N", "timetable: kinds of licence (default 0)",
            set_number(given->timetable.licences, 0, 20)},
           {"--t", "N", "n3dm: the number of triples (default 3)", set_number(given->t, 1, most)},
           {"--variables", "N", "sat (default 4)", set_number(given->variables, 0, 60)},
           {"--vertices", "N", "Of a graph (default 6)", set_number(given->vertices, 0, 30)},
           {"--near-miss", "",
            "n3dm: change a yes-instance a little; sat and graphs: a no in place of a yes",
            set_flag(given->near_miss)},
           seed_option(given->seed),
           json_flag(given->json),
           output_option(given->output)},
          [given] {
            const AnyProblem instance = generated(*given);
            validate(instance);
            write_file(given->output, to_json(instance) + "\n");
            return answered;
          }};
}

}  // namespace shiftclass::cli
