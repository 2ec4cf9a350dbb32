#include <fmt/core.h>

#include "lib/export/linear_model.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

double approximately(const Rational& x) {
  // CBC aborts at this. The comparison is exact, as the double of 10^25 may be just below it.
  static const Rational too_large = Rational::parse("1e25");
  if (abs(x) >= too_large)
    throw InputError(
        "a value or cost is 10^25 or more, which solvers of LP and MPS do not take; smt2 is exact");
  return x.to_double();
}

std::string smt_number(const Rational& x) {
  const std::string size =
      fmt::format("(/ {}.0 {}.0)", abs(x.numerator()).str(), x.denominator().str());
  return x < 0 ? "(- " + size + ")" : size;
}

}  // namespace

std::string to_lp(const LinearModel& model) {
  std::string text =
      model.maximises ? "Maximize\n objective: 0 zero" : "Minimize\n objective: 0 zero";
  for (const auto& variable : model.variables) {
    if (variable.objective != 0)
      text += fmt::format("\n  {} {} {}", variable.objective < 0 ? '-' : '+',
                          approximately(abs(variable.objective)), variable.name);
  }
  text += "\nSubject To\n";
  for (const auto& [name, terms, is_equation, right_side] : model.constraints) {
    text += " " + name + ":";
    for (std::size_t k = 0; k < terms.size(); ++k) {
      const auto [variable, factor] = terms[k];
      text += fmt::format("{} {} {}{}", k % 10 == 9 ? "\n " : "", factor > 0 ? '+' : '-',
                          std::abs(factor) == 1 ? "" : fmt::format("{} ", std::abs(factor)),
                          model.variables[variable].name);
    }
    text += fmt::format(" {} {}\n", is_equation ? "=" : "<=", right_side);
  }
  text += "Bounds\n";
  for (const auto& variable : model.variables)
    text += fmt::format(" 0 <= {} <= {}\n", variable.name, variable.most);
  text += "General\n";
  for (const auto& variable : model.variables)
    text += variable.whole ? " " + variable.name + "\n" : "";
  return text + "End\n";
}

std::string to_mps(const LinearModel& model) {
  std::string text = model.maximises ? "* The optimum is minus the total value.\n" : "";
  text += "NAME shiftclass FREE\nROWS\n N objective\n";
  std::vector<std::string> entries(model.variables.size());
  for (const auto& row : model.constraints) {
    text += fmt::format(" {} {}\n", row.is_equation ? 'E' : 'L', row.name);
    for (const auto& [variable, factor] : row.terms)
      entries[variable] +=
          fmt::format(" {} {} {}\n", model.variables[variable].name, row.name, factor);
  }
  text += "COLUMNS\n";
  for (const bool whole : {true, false}) {
    text += whole ? " MARKER 'MARKER' 'INTORG'\n" : " MARKER 'MARKER' 'INTEND'\n";
    for (std::size_t v = 0; v < entries.size(); ++v) {
      const auto& variable = model.variables[v];
      if (variable.whole != whole) continue;
      text += fmt::format(" {} objective {}\n{}", variable.name,
                          approximately(model.maximises ? -variable.objective : variable.objective),
                          entries[v]);
    }
  }
  text += "RHS\n";
  for (const auto& row : model.constraints)
    text += row.right_side != 0 ? fmt::format(" rhs {} {}\n", row.name, row.right_side) : "";
  text += "BOUNDS\n";
  for (const auto& variable : model.variables)
    text += fmt::format(" UP bound {} {}\n", variable.name, variable.most);
  return text + "ENDATA\n";
}

std::string to_smt2(const LinearModel& model) {
  std::string text = "(set-option :produce-models true)\n(set-logic QF_LIRA)\n";
  std::string objective;
  for (const auto& variable : model.variables) {
    text += fmt::format("(declare-const {0} Int)\n(assert (<= 0 {0} {1}))\n", variable.name,
                        variable.most);
    if (variable.objective != 0)
      objective +=
          fmt::format("\n  (* {} (to_real {}))", smt_number(variable.objective), variable.name);
  }
  for (const auto& row : model.constraints) {
    text += fmt::format("(assert ({} (+ 0", row.is_equation ? "=" : "<=");
    for (const auto& [variable, factor] : row.terms) {
      const std::string& name = model.variables[variable].name;
      const std::string size =
          std::abs(factor) == 1 ? name : fmt::format("(* {} {})", std::abs(factor), name);
      text += factor > 0 ? " " + size : " (- " + size + ")";
    }
    text +=
        fmt::format(row.right_side < 0 ? fmt::runtime(") (- {})))\n") : fmt::runtime(") {}))\n"),
                    std::abs(row.right_side));
  }
  if (objective.empty()) return text + "(check-sat)\n";
  return text + fmt::format(
                    "(define-fun objective () Real (+ 0.0{}))\n; Optimising is an extension of "
                    "Z3's.\n({} objective)\n(check-sat)\n(get-value (objective))\n",
                    objective, model.maximises ? "maximize" : "minimize");
}

}  // namespace shiftclass
