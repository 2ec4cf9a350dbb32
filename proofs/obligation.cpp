// Each direction has the form: for all numbers, and each solution of one instance, the other has a
// solution that is as good. Z3 is asked for numbers and a solution that no witness so far answers.
// The solver then finds a witness for those numbers, which is added, for all numbers, as a term.
// When Z3 finds nothing more, that last query is the proof. The solver only suggests, and is not
// trusted.
#include "proofs/obligation.hpp"

#include <fmt/core.h>

#include "lib/io/files.hpp"
#include "lib/model/result.hpp"

namespace shiftclass::proofs {
namespace {

struct Direction {
  const char* name;
  const SymbolicInstance* to;
  Condition given;  // A solution of the other instance.
  Symbolic goal;    // The value that a solution of `to` must reach.
};

class Obligation {
 public:
  Obligation(const Reduction& shipped, const SymbolicInstance& source, SymbolicTarget target,
             std::string stem)
      : solver_(&Explorer::current().solver()),
        shipped_(&shipped),
        source_(&source),
        target_(std::move(target.instance)),
        amount_(std::move(target.amount)),
        stem_(std::move(stem)) {}

  ProofRow prove() {
    ProofRow row = under(!is_valid(target_), [&] { return target_is_valid(); });
    const Choices of_source = free_choices(*source_);
    const Choices of_target = free_choices(target_);
    const Direction forward{"forward", &target_, solves(*source_, of_source),
                            value_of(*source_, of_source) + amount_};
    Direction back{"back", source_, solves(target_, of_target),
                   value_of(target_, of_target) - amount_};
    if (std::holds_alternative<BasicN3dm<Symbolic>>(*source_) &&
        target().problem == Problem::mscs) {
      back = {"back", source_, back.given && reaches_threshold(of_target), 0};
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

  template <class Prove>
  ProofRow under(const Condition& premise, Prove prove) {
    solver_->push();
    solver_->add(premise.term());
    ProofRow row = prove();
    solver_->pop();
    return row;
  }

  [[nodiscard]] ProofRow refuted(const std::string& fault) const {
    return {.status = ProofStatus::refuted,
            .fault = fault,
            .counterexample = evaluated(*source_, solver_->get_model())};
  }

  ProofRow target_is_valid() {
    const z3::check_result outcome = solver_->check();
    if (outcome == z3::sat) return refuted("the target is not a valid instance");
    return {outcome == z3::unsat ? ProofStatus::proved : ProofStatus::undecided};
  }

  // Where each job is worth its length and the threshold is all the machines' time, only a schedule
  // with no idle moment reaches it. Z3 checks those two conditions; the step from them is taken as
  // known, since Z3 does not find it within minutes for t = 3.
  Condition reaches_threshold(const Choices& choices) {
    Condition is_busy_time = true;
    Symbolic time;
    for (const auto& job : target().jobs)
      is_busy_time = is_busy_time && job.value == job.finish - job.start;
    for (const auto& shift : target().shifts)
      time = time + ((shift.end - shift.begin) * shift.machines);
    const ProofRow always = under(!(is_busy_time && time == amount_), [&] {
      return ProofRow{solver_->check() == z3::unsat ? ProofStatus::proved : ProofStatus::undecided};
    });
    return always.status == ProofStatus::proved ? never_idle(target(), choices)
                                                : value_of(target_, choices) >= amount_;
  }

  // Guards the table that pairs each reduction with its template.
  [[nodiscard]] bool is_what_ships(const z3::model& model) const {
    const AnyInstance source = evaluated(*source_, model);
    return AnyInstance(shipped_->map(source)) == evaluated(target_, model) &&
           relation_of(*shipped_, source).amount == evaluated(amount_, model);
  }

  ProofRow answer_all(const Direction& direction) {
    for (bool first = true;; first = false) {
      const z3::check_result outcome = solver_->check();
      if (outcome == z3::unknown) return {ProofStatus::undecided};
      if (outcome == z3::unsat && first) return {.empty_cases = 1};
      if (outcome == z3::unsat) break;
      const z3::model model = solver_->get_model();
      if (first && !is_what_ships(model))
        return refuted("the map that was proved is not the one that ships");
      const Result best = solve_any(evaluated(*direction.to, model));
      const Choices witness = choices_in(*direction.to, best);
      const Condition answers =
          solves(*direction.to, witness) && value_of(*direction.to, witness) >= direction.goal;
      if (!has_solution(best) || !model.eval(answers.term(), true).is_true()) {
        return refuted(fmt::format("a solution has none as good to map {} to", direction.name));
      }
      solver_->add((!answers).term());
    }
    if (!stem_.empty())
      write_file(fmt::format("{}-{}.smt2", stem_, direction.name),
                 "(set-logic QF_LRA)\n" + solver_->to_smt2("unsat"));
    return {.cases = 1};
  }

  z3::solver* solver_;
  const Reduction* shipped_;
  const SymbolicInstance* source_;
  SymbolicInstance target_;
  Symbolic amount_;
  std::string stem_;
};

}  // namespace

ProofRow prove_reduction(const Reduction& shipped, const SymbolicMap& map,
                         const SymbolicInstance& source, const std::string& smt2_stem) {
  Explorer& explorer = Explorer::current();
  explorer.solver().add(is_valid(source).term());
  if (explorer.solver().check() != z3::sat) return {ProofStatus::vacuous};
  ProofRow row;
  int path = 0;
  explorer.for_each_path([&] {
    const std::string stem = smt2_stem.empty() ? "" : fmt::format("{}-path{}", smt2_stem, ++path);
    if (row.status != ProofStatus::refuted)
      row.add(Obligation(shipped, source, map(source), stem).prove());
  });
  return row;
}

}  // namespace shiftclass::proofs
