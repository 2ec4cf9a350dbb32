// Every reduction of the table keeps its answer, and maps solutions both ways.
#include "fuzz/target.hpp"
#include "shiftclass/io.hpp"
#include "verify/claims/claims.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  using namespace verify;
  static const std::vector<Reduction> table = reductions();
  Draw draw = draw_from(bytes);
  const Reduction& reduction = draw.among(table);
  const AnyProblem source = draw_source(reduction, draw);
  const auto checked_engine = [](const AnyProblem& instance, const Z3Question& question) {
    const Answer truth = ask_exhaustive(instance, 20'000);
    Answer answer = ask_engine(instance, question);
    expect(truth.status == Status::unknown ||
               (truth.status == answer.status && truth.value == answer.value),
           "the solver is wrong");
    return answer;
  };
  const Finding finding = test_reduction(reduction, source, checked_engine, ask_engine);
  expect(finding.fault.empty(), reduction.name + ": " + finding.fault + " on " + to_json(source));
}
