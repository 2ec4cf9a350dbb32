#include "verify/conjecture/reducer.hpp"

#include <fmt/core.h>

#include "lib/io/result_json.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/text.hpp"

namespace shiftclass::verify {
namespace {

// What a reducer answers to a source.
struct Offer {
  AnyProblem target{};
  Relation relation{};
  bool maps_forward = false;
  bool maps_back = false;
};

Relation read_relation(const Json& json, Problem source, Problem target) {
  if (const auto threshold = json.find("threshold")) {
    if (!has_objective(target) || has_objective(source))
      threshold->refuse("is for a map from a yes/no problem to mscs or scd");
    return {Relation::Kind::threshold, threshold->number()};
  }
  if (has_objective(source) && target != source)
    json.refuse("the target must be " + std::string(name_of(source)) +
                " too, for the optima to be compared");
  if (target == Problem::mscs && source != Problem::mscs)
    json.refuse(R"(a map from a yes/no problem to mscs needs a "threshold")");
  const auto offset = json.find("offset");
  return {.amount = offset && has_objective(target) ? offset->number(limits::result_digits) : 0};
}

Offer read_offer(const Json& json, Problem source) {
  Offer offer{read_target(json)};
  if (problem_of(offer.target) == Problem::own)
    json.refuse("the target must be a problem that shiftclass solves");
  offer.relation = read_relation(json, source, problem_of(offer.target));
  const auto maps = json.find("maps");
  if (maps && source == Problem::own)
    maps->refuse("a problem of one's own has no solutions that could be checked");
  for (const Json& map : maps ? maps->items() : std::vector<Json>()) {
    if (map.text() != "forward" && map.text() != "back")
      map.refuse(R"(is neither "forward" nor "back")");
    (map.text() == "forward" ? offer.maps_forward : offer.maps_back) = true;
  }
  return offer;
}

std::string fault_of_validity(const AnyProblem& target) try {
  validate(target);
  return {};
} catch (const InputError& error) {
  return std::string("the target is no valid instance: ") + error.what();
}

// One map of solutions. What it gives must solve `to`, and reach the goal if there is one.
struct SolutionMap {
  const char* name;
  const AnyProblem* from;
  const AnyProblem* to;
  std::optional<Rational> goal;
};

std::string fault_of_image(const SolutionMap& map, Result image) {
  if (const auto* scheduling = std::get_if<Instance>(map.to);
      scheduling != nullptr && image.schedule)
    image = result_with(*scheduling, *image.schedule);
  if (const Verdict verdict = check_solution(*map.to, image); !verdict.valid)
    return "no solution, since " + verdict.reason;
  if (!map.goal || !image.value || reaches(problem_of(*map.to), *image.value, *map.goal)) return {};
  return fmt::format("a solution whose value is {}, and not {}", image.value->str(),
                     map.goal->str());
}

class ReducerTest {
 public:
  ReducerTest(const Party& reducer, const AnyProblem& source, Offer offer)
      : reducer_(&reducer), source_(&source), offer_(std::move(offer)) {}

  [[nodiscard]] Trial run(const TargetOracle& source_oracle, const TargetOracle& oracle) const {
    const auto& [target, relation, forward, back] = offer_;
    const bool has_maps = forward || back;
    const auto [finding, before, after] = compare_answers(
        *source_, target, relation, source_oracle, oracle, has_maps ? solutions_each_way : 0);
    Trial trial{finding, false, bulk_of(target)};
    if (!has_maps || finding.outcome == Outcome::undecided || !finding.fault.empty()) return trial;
    const bool to_threshold = relation.kind == Relation::Kind::threshold;
    if (forward)
      try_map({"forward", source_, &target, to_threshold ? relation.amount : after.value}, before,
              trial);
    if (back) try_map({"back", &target, source_, before.value}, after, trial);
    return trial;
  }

 private:
  void try_map(const SolutionMap& map, const Answer& answer, Trial& trial) const {
    std::string& fault = trial.finding.fault;
    for (Result solution : answer.solutions) {
      if (!fault.empty()) return;
      solution.certificate.reset();
      const std::string given = to_json(solution, *map.from);
      JsonWriter line;
      line.begin_object().member("map", map.name).key("source").raw(line_of(*source_));
      line.key("target").raw(to_json(offer_.target)).key("solution").raw(given).end_object();
      const auto read = [&](const Json& json, const std::string& text) {
        try {
          fault = fault_of_image(map, read_solution(json, *map.to));
        } catch (const ForeignResult&) {
          fault = "no solution, since it names a job or a shift that is not there";
        }
        if (!fault.empty())
          fault = fmt::format("the map {} gives {}. It answered {} to the solution {}", map.name,
                              fault, trimmed(text), given);
      };
      if (reducer_->ask(*source_, line.take(), read)) ++trial.mapped;
    }
  }

  const Party* reducer_;
  const AnyProblem* source_;
  Offer offer_;
};

TargetOracle oracle_of(const Party& decider) {
  return [decider](const AnyProblem& source, const Z3Question&) {
    Answer answer;
    decider.ask(source, line_of(source), [&](const Json& json, const std::string&) {
      answer.status = read_status(json.at("status"));
      if (answer.status == Status::optimal)
        json.at("status").refuse(
            "a problem of one's own is a yes/no problem: feasible or infeasible");
    });
    return answer;
  };
}

std::string fault_of_amounts(const Instance& target, Problem problem) {
  if (target.problem != problem)
    return fmt::format("the target is {}, and not {}", name_of(target.problem), name_of(problem));
  for (std::size_t j = 0; problem == Problem::mscs && j < target.jobs.size(); ++j) {
    if (target.jobs[j].value == target.jobs[0].value) continue;
    return fmt::format(
        "the target's values are not equal: job {} is worth {}, and job {} is worth {}",
        quote(name_at(target.jobs, 0)), target.jobs[0].value.str(), quote(name_at(target.jobs, j)),
        target.jobs[j].value.str());
  }
  for (std::size_t z = 0; problem == Problem::scd && z < target.shifts.size(); ++z) {
    const Shift& shift = target.shifts[z];
    const std::string name = quote(name_at(target.shifts, z));
    if (shift.machines < std::ssize(target.jobs))
      return fmt::format(
          "the target limits the machines of shift {}, which SCD with equal costs does not", name);
    if (shift.cost == target.shifts[0].cost) continue;
    return fmt::format("the target's costs are not equal: shift {} costs {}, and shift {} costs {}",
                       quote(name_at(target.shifts, 0)), target.shifts[0].cost.str(), name,
                       shift.cost.str());
  }
  return {};
}

}  // namespace

std::string fault_of_form(const AnyProblem& target, const TargetForm& form) {
  if (!form.onto && !form.equal_values && !form.equal_costs) return {};
  const auto* scheduling = std::get_if<Instance>(&target);
  if (scheduling == nullptr)
    return "the target is " + std::string(name_of(problem_of(target))) + ", which has no shifts";
  for (const Interval& shift : form.onto ? shift_set_of(*scheduling) : ShiftSet()) {
    if (std::ranges::find(*form.onto, shift) == form.onto->end())
      return "the target has the shift " + to_string(shift) + ", which is not one of " +
             to_string(*form.onto);
  }
  if (form.onto && uses_licences(*scheduling))
    return "the target has licences, which the problem on a set of shifts has not";
  if (!form.equal_values && !form.equal_costs) return {};
  return fault_of_amounts(*scheduling, form.equal_values ? Problem::mscs : Problem::scd);
}

Subject reducer_subject(Party reducer, TargetForm form, std::optional<Party> decider) {
  return [reducer = std::move(reducer), form = std::move(form), decider = std::move(decider)](
             const AnyProblem& source, const TargetOracle& oracle) -> Trial {
    Offer offer;
    const auto read = [&](const Json& json, const std::string&) {
      offer = read_offer(json, problem_of(source));
    };
    if (!reducer.ask(source, line_of(source), read)) return {};
    std::string fault = fault_of_validity(offer.target);
    if (fault.empty()) fault = fault_of_form(offer.target, form);
    if (!fault.empty()) return {{.fault = std::move(fault)}};
    return ReducerTest(reducer, source, std::move(offer))
        .run(decider ? oracle_of(*decider) : oracle, oracle);
  };
}

}  // namespace shiftclass::verify
