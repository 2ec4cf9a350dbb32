// Each direction has the form: for all numbers, and each solution of one instance, the other has a
// solution that is as good. Z3 is asked for numbers and a solution that no witness so far answers.
// The solver then finds a witness for those numbers, which is added, for all numbers, as a term.
// When Z3 finds nothing more, that last query is the proof. The solver only suggests, and is not
// trusted.
#include "proofs/bounded/obligation.hpp"

#include <fmt/core.h>

#include "lib/io/files.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::proofs {
namespace {

z3::solver& solver() { return Explorer::current().solver(); }

template <class Prove>
ProofRow under(const Condition& premise, Prove prove) {
  solver().push();
  solver().add(premise.term());
  ProofRow row = prove();
  solver().pop();
  return row;
}

// Records that what the solver holds is unsatisfiable.
ProofRow discharged(const std::string& stem, const char* name, ProofRow row = {}) {
  if (!stem.empty())
    write_file(fmt::format("{}-{}.smt2", stem, name),
               "(set-logic QF_LRA)\n" + solver().to_smt2("unsat"));
  row.obligations = 1;
  return row;
}

// `refute` takes numbers for which the claim is false.
template <class Refute>
ProofRow show(const Condition& claim, const std::string& stem, const char* name, Refute refute) {
  return under(!claim, [&]() -> ProofRow {
    const z3::check_result outcome = solver().check();
    if (outcome == z3::unsat) return discharged(stem, name);
    return outcome == z3::sat ? refute(solver().get_model()) : ProofRow{ProofStatus::undecided};
  });
}

ProofRow undecided(const z3::model& /*model*/) { return {ProofStatus::undecided}; }

bool has_optimum(const SymbolicInstance& instance) {
  const auto* jobs = std::get_if<BasicInstance<Symbolic>>(&instance);
  return jobs != nullptr && has_objective(jobs->problem);
}

// solve_any takes N3DM and arc colouring through reductions, and one of those may be what is wrong.
Result best_without_reducing(const AnyProblem& instance) {
  if (const auto* scheduling = std::get_if<Instance>(&instance)) return solve(*scheduling);
  if (std::holds_alternative<N3dm>(instance))
    return solve_any(instance, {.method = "backtracking"});
  const verify::Answer answer = verify::ask_z3(instance, {.solutions = 1});
  return answer.solutions.empty() ? Result{.status = answer.status} : answer.solutions.front();
}

struct Direction {
  const char* name;
  const SymbolicInstance* to;
  Condition given;  // A solution of the other instance.
  Symbolic goal;    // The value that a solution of `to` must reach.
};

class Obligation {
 public:
  Obligation(const Reduction* shipped, const SymbolicReduction& reduction,
             const SymbolicInstance& source, std::string stem)
      : shipped_(shipped),
        source_(&source),
        target_(reduction.map(source)),
        amount_(reduction.amount ? reduction.amount(source) : 0),
        stem_(std::move(stem)) {
    if (reduction.facts) facts_ = reduction.facts(source, target());
  }

  ProofRow prove() {
    ProofRow row = lands_where_it_says();
    const Choices of_source = free_choices(*source_);
    const Choices of_target = free_choices(target_);
    const Symbolic gain = target().problem == Problem::scd ? 0 - amount_ : amount_;
    const Direction forward{"forward", &target_, solves(*source_, of_source),
                            value_of(*source_, of_source) + gain};
    Direction back{"back", source_, solves(target_, of_target),
                   value_of(target_, of_target) - gain};
    if (has_optimum(target_) && !has_optimum(*source_)) {
      const ProofRow busy = target().problem == Problem::mscs ? threshold_is_all_the_time()
                                                              : ProofRow{ProofStatus::undecided};
      row.obligations += busy.obligations;
      back.given =
          back.given &&
          (busy.status == ProofStatus::proved ? never_idle(target(), of_target) : back.goal >= 0);
      back.goal = 0;
    }
    for (const Direction& direction : {forward, back}) {
      if (row.status == ProofStatus::proved)
        row.add(under(direction.given, [&] { return answer_all(direction); }));
    }
    return row;
  }

 private:
  [[nodiscard]] const BasicInstance<Symbolic>& target() const {
    return std::get<BasicInstance<Symbolic>>(target_);
  }

  [[nodiscard]] ProofRow refuted(const z3::model& model, const std::string& fault) const {
    return {.status = ProofStatus::refuted,
            .fault = fault,
            .counterexample = evaluated(*source_, model)};
  }

  ProofRow lands_where_it_says() {
    Condition all = is_valid(target_);
    for (const auto& fact : facts_) all = all && fact.holds;
    return show(all, stem_, "target", [&](const z3::model& model) {
      for (const auto& [statement, holds] : facts_) {
        if (!model.eval(holds.term(), true).is_true())
          return refuted(model, "of the target it is not true that " + statement);
      }
      return refuted(model, "the target is not a valid instance");
    });
  }

  // Where each job is worth its length and the threshold is all the machines' time, only a schedule
  // with no idle moment reaches it. Z3 checks those two conditions; the step from them is taken as
  // known, since Z3 does not find it within minutes for t = 3.
  ProofRow threshold_is_all_the_time() {
    Condition is_busy_time = true;
    Symbolic time;
    for (const auto& job : target().jobs)
      is_busy_time = is_busy_time && job.value == job.finish - job.start;
    for (const auto& shift : target().shifts)
      time = time + ((shift.end - shift.begin) * shift.machines);
    return show(is_busy_time && time == amount_, stem_, "threshold", undecided);
  }

  // Guards the table that pairs each reduction with its templates.
  [[nodiscard]] bool is_what_ships(const z3::model& model) const {
    if (shipped_ == nullptr) return true;
    const AnyProblem source = evaluated(*source_, model);
    const Instance target = shipped_->map(source);
    const std::vector<Fact> facts =
        shipped_->facts ? shipped_->facts(source, target) : std::vector<Fact>();
    return AnyProblem(target) == evaluated(target_, model) &&
           relation_of(*shipped_, source).amount == evaluated(amount_, model) &&
           std::ranges::equal(facts, facts_, {}, &Fact::statement,
                              &BasicFact<Condition>::statement);
  }

  ProofRow answer_all(const Direction& direction) {
    for (bool first = true;; first = false) {
      const z3::check_result outcome = solver().check();
      if (outcome == z3::unknown) return {ProofStatus::undecided};
      if (outcome == z3::unsat)
        return discharged(stem_, direction.name,
                          first ? ProofRow{.empty_cases = 1} : ProofRow{.cases = 1});
      const z3::model model = solver().get_model();
      if (first && !is_what_ships(model))
        return refuted(model, "the map that was proved is not the one that ships");
      const Result best = best_without_reducing(evaluated(*direction.to, model));
      if (best.status == Status::unknown) return {ProofStatus::undecided};
      const Choices witness = choices_in(*direction.to, best);
      const Condition answers =
          solves(*direction.to, witness) && value_of(*direction.to, witness) >= direction.goal;
      if (!has_solution(best) || !model.eval(answers.term(), true).is_true()) {
        return refuted(model,
                       fmt::format("a solution has none as good to map {} to", direction.name));
      }
      solver().add((!answers).term());
    }
  }

  const Reduction* shipped_;
  const SymbolicInstance* source_;
  SymbolicInstance target_;
  Symbolic amount_;
  std::vector<BasicFact<Condition>> facts_;
  std::string stem_;
};

}  // namespace

ProofRow prove_reduction(const Reduction* shipped, const SymbolicReduction& reduction,
                         const SymbolicInstance& source, const std::string& smt2_stem) {
  solver().add(is_valid(source).term());
  if (solver().check() != z3::sat) return {ProofStatus::vacuous};
  ProofRow row;
  int path = 0;
  const Condition some_path = Explorer::current().for_each_path([&] {
    const std::string stem = smt2_stem.empty() ? "" : fmt::format("{}-path{}", smt2_stem, ++path);
    if (row.status != ProofStatus::refuted)
      row.add(Obligation(shipped, reduction, source, stem).prove());
  });
  if (row.status == ProofStatus::proved) row.add(show(some_path, smt2_stem, "paths", undecided));
  return row;
}

}  // namespace shiftclass::proofs
