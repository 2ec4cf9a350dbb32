// An instance as an integer programme, for other solvers. Variables are named by position, so that
// no user's text gets into a model: x3_2 puts job 3 on shift 2, and m2 is the machines of shift 2.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "shiftclass/instance.hpp"

namespace shiftclass {

struct LinearModel {
  struct Variable {
    std::string name{};
    std::int64_t most = 1;  ///< The least is 0.
    Rational objective{};
    bool whole = true;
  };
  struct Term {
    std::size_t variable = 0;
    std::int64_t factor = 1;
  };
  struct Constraint {
    std::string name{};
    std::vector<Term> terms{};
    bool is_equation = false;  ///< Otherwise the terms add up to at most the right side.
    std::int64_t right_side = 0;
  };
  bool maximises = false;
  std::vector<Variable> variables{};
  std::vector<Constraint> constraints{};
  std::vector<std::size_t> constraint_of_job{};  ///< The one that places it once.
};

/// What stands for a job, and for a shift at a time, in the names of variables.
struct ModelNames {
  std::function<std::string(std::size_t)> job = [](std::size_t j) { return std::to_string(j + 1); };
  std::function<std::string(std::size_t, const Rational&)> shift =
      [](std::size_t z, const Rational&) { return std::to_string(z + 1); };
};

/// With a row for each shift and maximal set of overlapping jobs. The flow form has each row less
/// the one before it, and the idle machines as variables.
LinearModel linear_model(const Instance& instance, bool flow_form, const ModelNames& names = {});

/// LP and MPS round a value or cost to 17 digits; SMT-LIB is exact. MPS always minimises, so that
/// its optimum for MSCS is minus the value.
std::string to_lp(const LinearModel& model);
std::string to_mps(const LinearModel& model);
std::string to_smt2(const LinearModel& model);

}  // namespace shiftclass
