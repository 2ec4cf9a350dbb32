// A number type whose values are Z3 terms, so that the shipped instance maps can be run on all
// instances of a size at once. Constants stay constants.
#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <vector>

#include <z3++.h>

#include "shiftclass/rational.hpp"

namespace shiftclass::proofs {

/// A term that is copied and never moved. In Z3 4.8.12 a move assignment leaks the old term, and
/// freeing a context with such terms takes longer than the proof.
struct Term : z3::expr {
  explicit Term(const z3::expr& term) : z3::expr(term) {}
  Term(const Term&) = default;
  Term& operator=(const Term&) = default;
  ~Term() = default;
};

class Condition {
 public:
  Condition(bool truth) : truth_(truth) {}
  explicit Condition(const z3::expr& term) : term_(term) {}

  [[nodiscard]] bool is(bool truth) const { return !term_ && truth_ == truth; }
  [[nodiscard]] z3::expr term() const;
  /// Asks the Explorer of this thread which way to go.
  explicit operator bool() const;

  friend Condition operator!(const Condition& x);
  friend Condition operator&&(const Condition& x, const Condition& y);
  friend Condition operator||(const Condition& x, const Condition& y);

 private:
  bool truth_ = false;
  std::optional<Term> term_;
};

class Symbolic {
 public:
  Symbolic(Rational constant = 0) : constant_(std::move(constant)) {}
  Symbolic(std::integral auto constant) : constant_(constant) {}
  explicit Symbolic(const z3::expr& term) : term_(term) {}

  [[nodiscard]] z3::expr term() const;
  /// Throws std::logic_error unless it is a constant.
  friend const Rational& known(const Symbolic& x);

  friend Symbolic operator+(const Symbolic& x, const Symbolic& y) {
    return apply<Symbolic>(x, y, std::plus());
  }
  friend Symbolic operator-(const Symbolic& x, const Symbolic& y) {
    return apply<Symbolic>(x, y, std::minus());
  }
  friend Symbolic operator*(const Symbolic& x, const Symbolic& y) {
    return apply<Symbolic>(x, y, std::multiplies());
  }
  friend Condition operator<(const Symbolic& x, const Symbolic& y) {
    return apply<Condition>(x, y, std::less());
  }
  friend Condition operator==(const Symbolic& x, const Symbolic& y) {
    return apply<Condition>(x, y, std::equal_to());
  }
  friend Condition operator>(const Symbolic& x, const Symbolic& y) { return y < x; }
  friend Condition operator<=(const Symbolic& x, const Symbolic& y) { return !(y < x); }
  friend Condition operator>=(const Symbolic& x, const Symbolic& y) { return !(x < y); }

 private:
  template <class Value, class Operation>
  static Value apply(const Symbolic& x, const Symbolic& y, Operation operation) {
    return x.term_ || y.term_ ? Value(operation(x.term(), y.term()))
                              : Value(operation(x.constant_, y.constant_));
  }

  Rational constant_;
  std::optional<Term> term_;
};

template <class Then, class Otherwise>
Symbolic choose(const Condition& condition, Then then, Otherwise otherwise) {
  if (condition.is(true)) return then();
  if (condition.is(false)) return otherwise();
  return Symbolic(z3::ite(condition.term(), Symbolic(then()).term(), Symbolic(otherwise()).term()));
}

Symbolic sum(const std::vector<Symbolic>& terms);

/// Owns the Z3 context of this thread, and follows a function down each path through its `if`s.
class Explorer {
 public:
  Explorer();
  Explorer(const Explorer&) = delete;
  Explorer(Explorer&&) = delete;
  Explorer& operator=(const Explorer&) = delete;
  Explorer& operator=(Explorer&&) = delete;
  ~Explorer();

  static Explorer& current();

  z3::context& context() { return context_; }
  /// It holds the premises and, while a path is followed, the conditions of that path.
  z3::solver& solver() { return solver_; }
  Symbolic real(const std::string& name) { return Symbolic(context_.real_const(name.c_str())); }
  Condition boolean(const std::string& name) {
    return Condition(context_.bool_const(name.c_str()));
  }

  /// Calls `run` once for each path that the premises allow. It returns that one of them is taken.
  Condition for_each_path(const std::function<void()>& run);
  bool decide(const z3::expr& condition);

 private:
  struct Fork {
    bool taken;
    bool other_is_left;
  };

  z3::context context_;
  z3::solver solver_;
  std::vector<Fork> forks_;
  std::size_t depth_ = 0;
  Condition path_ = true;
};

}  // namespace shiftclass::proofs
