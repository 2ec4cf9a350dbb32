// Every formula and every graph of a size, by number.
#pragma once

#include "shiftclass/instance.hpp"

namespace shiftclass::verify {

/// A clause is any set of literals, and the order of the clauses counts.
struct FormulasOfSize {
  int variables = 0;
  int clauses = 0;

  [[nodiscard]] std::uint64_t count() const {
    return std::uint64_t{1} << (2 * variables * clauses);
  }
  [[nodiscard]] Formula at(std::uint64_t number) const;
};

/// With each k from 0 to one more than the vertices.
struct GraphsOfSize {
  Problem problem = Problem::clique;
  int vertices = 0;

  [[nodiscard]] std::uint64_t count() const {
    return static_cast<std::uint64_t>(vertices + 2) << (vertices * (vertices - 1) / 2);
  }
  [[nodiscard]] Graph at(std::uint64_t number) const;
};

}  // namespace shiftclass::verify
