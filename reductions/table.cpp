// The one table of reductions. The command, `verify` and the fuzzers all read it.
#include "lib/model/text.hpp"
#include "reductions/circular_arcs.hpp"
#include "reductions/cut.hpp"
#include "reductions/equal_values.hpp"
#include "reductions/lemma12.hpp"
#include "reductions/lemma2.hpp"
#include "reductions/lemma3.hpp"
#include "reductions/lemma4.hpp"
#include "reductions/lemma6.hpp"
#include "reductions/lemma7.hpp"
#include "reductions/lemma8.hpp"
#include "reductions/lemma9.hpp"
#include "reductions/machine_sets.hpp"
#include "reductions/shift_design.hpp"
#include "reductions/theorem11.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace reduction {
namespace {

constexpr std::size_t longest_chain = 32;

struct TableRow {
  std::string name;
  std::function<Reduction(const Argument&)> make;
};

TableRow plain(const Reduction& reduction) {
  return {reduction.name, [reduction](const Argument& argument) {
            if (argument.text) throw InputError("takes no argument");
            return reduction;
          }};
}

// It keeps its short name where it is given no set.
TableRow hardness(const std::string& name, const std::string& problems,
                  const std::function<Reduction(const ShiftSet&)>& chain_onto,
                  const ShiftSet& usual) {
  return {name, [=](const Argument& argument) {
            Reduction chain = chain_onto(argument.set().value_or(usual));
            if (!argument.text) chain.name = name;
            chain.summary =
                problems + " on any hard set: " + name + ":SET, or else " + to_string(usual);
            return chain;
          }};
}

std::vector<TableRow> table() {
  const ShiftSet with_triangle = {{4, 12}, {6, 15}, {9, 14}, {12, 20}};
  const auto chain_to = [](Problem problem) { return std::bind_front(hardness_chain, problem); };
  const auto chain_from = [](Problem source) {
    return [source](const ShiftSet& shifts) { return equal_values_hardness_chain(shifts, source); };
  };
  return {
      {"lemma2", [](const Argument& argument) { return lemma2(argument.set()); }},
      {"lemma3", [](const Argument& argument) { return lemma3(argument.set()); }},
      plain(lemma4()),
      plain(lemma6()),
      plain(lemma7()),
      plain(lemma8()),
      plain(lemma9()),
      plain(theorem11(triangle_cases[0])),
      plain(theorem11(triangle_cases[1])),
      plain(theorem11(triangle_cases[2])),
      plain(theorem11(triangle_cases[3])),
      plain(theorem11(triangle_cases[4])),
      plain(theorem11(triangle_cases[5])),
      plain(lemma12()),
      plain(lemma13()),
      {"cut", [](const Argument& argument) { return cut(argument.time()); }},
      plain(machine_sets()),
      plain(circular_arcs()),
      {"scd-costs",
       [](const Argument& argument) { return shift_design(Costs::chosen, argument.set()); }},
      {"scd-equal-costs",
       [](const Argument& argument) { return shift_design(Costs::equal, argument.set()); }},
      hardness("hard-scs", "N3DM to scs", chain_to(Problem::scs), with_triangle),
      hardness("hard-mscs", "N3DM to mscs", chain_to(Problem::mscs), paper_set(6)),
      hardness("hard-scd", "N3DM to scd", chain_to(Problem::scd), with_triangle),
      hardness("hard-scd-equal-costs", "N3DM to scd with equal costs", equal_costs_hardness_chain,
               {{4, 12}, {6, 14}, {8, 11}, {9, 17}, {14, 22}}),
      plain(equal_values(Problem::sat, EdgeShape::s1)),
      plain(equal_values(Problem::sat, EdgeShape::s2)),
      plain(equal_values(Problem::clique, EdgeShape::s1)),
      plain(equal_values(Problem::clique, EdgeShape::s2)),
      hardness("hard-mscs-equal-values", "SAT to mscs with equal values", chain_from(Problem::sat),
               paper_set(6)),
      hardness("hard-mscs-few-dropped", "clique to mscs with equal values and k jobs dropped",
               chain_from(Problem::clique), paper_set(5)),
  };
}

}  // namespace

// A plus sign starts a new step if a letter follows it; in a number, a digit does.
std::vector<std::string_view> steps_of(std::string_view chain) {
  std::vector<std::string_view> steps;
  std::size_t first = 0;
  for (std::size_t i = 0; i + 1 < chain.size(); ++i) {
    if (chain[i] != '+' || chain[i + 1] < 'a' || chain[i + 1] > 'z') continue;
    steps.push_back(chain.substr(first, i - first));
    first = i + 1;
  }
  steps.push_back(chain.substr(first));
  return steps;
}

std::vector<std::string> names_with_arguments() {
  return {"lemma2:(0,4),(1,6),(2,5),(4,7)", "lemma3:(1,4),(2,9),(4,6)", "cut:5/2",
          "scd-costs:(0,4),(0,6),(1,6),(2,5)", "scd-equal-costs:(0,4),(1,6),(2,5),(3,7)"};
}

bool is_known(std::string_view name) {
  const std::string_view first = name.substr(0, name.find_first_of(":+"));
  return std::ranges::any_of(table(), [&](const TableRow& row) { return row.name == first; });
}

}  // namespace reduction

std::vector<Reduction> reductions() {
  std::vector<Reduction> all;
  for (const auto& row : reduction::table()) all.push_back(row.make({}));
  return all;
}

Reduction reduction_named(std::string_view name,
                          const std::function<ShiftSet(std::string_view)>& read_set) {
  const std::vector<reduction::TableRow> rows = reduction::table();
  std::vector<Reduction> steps;
  for (const std::string_view step : reduction::steps_of(name)) {
    const std::size_t colon = step.find(':');
    const auto row = std::ranges::find(rows, step.substr(0, colon), &reduction::TableRow::name);
    if (row == rows.end())
      throw InputError(quote(step), "is not a reduction; `shiftclass reduce` lists them");
    if (steps.size() == reduction::longest_chain)
      throw InputError(quote(name), "is past the limit of 32 steps");
    reduction::Argument argument{.read_set = read_set};
    if (colon != std::string_view::npos) argument.text = step.substr(colon + 1);
    try {
      steps.push_back(row->make(argument));
    } catch (const InputError& error) {
      throw InputError(row->name, error.what());
    }
  }
  return compose(std::move(steps));
}

}  // namespace shiftclass
