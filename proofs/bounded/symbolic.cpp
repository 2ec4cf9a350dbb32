#include "proofs/bounded/symbolic.hpp"

#include <stdexcept>

#include "verify/oracles/z3_encoding.hpp"

namespace shiftclass::proofs {
namespace {

// An operator takes no further argument.
// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables)
thread_local Explorer* explorer = nullptr;

}  // namespace

z3::expr Condition::term() const {
  return term_ ? static_cast<const z3::expr&>(*term_)
               : Explorer::current().context().bool_val(truth_);
}

Condition::operator bool() const { return term_ ? Explorer::current().decide(*term_) : truth_; }

Condition operator!(const Condition& x) {
  return x.term_ ? Condition(!*x.term_) : Condition(!x.truth_);
}

Condition operator&&(const Condition& x, const Condition& y) {
  if (x.is(false) || y.is(true)) return x;
  return y.is(false) || x.is(true) ? y : Condition(x.term() && y.term());
}

Condition operator||(const Condition& x, const Condition& y) {
  if (x.is(true) || y.is(false)) return x;
  return y.is(true) || x.is(false) ? y : Condition(x.term() || y.term());
}

z3::expr Symbolic::term() const {
  return term_ ? static_cast<const z3::expr&>(*term_)
               : verify::real_of(Explorer::current().context(), constant_);
}

const Rational& known(const Symbolic& x) {
  if (x.term_)
    throw std::logic_error("a reduction needs a constant where the proof has a variable");
  return x.constant_;
}

Symbolic sum(const std::vector<Symbolic>& terms) {
  Symbolic total;
  for (const Symbolic& term : terms) total = total + term;
  return total;
}

Explorer::Explorer() : solver_(verify::limited_solver(context_)) { explorer = this; }

Explorer::~Explorer() { explorer = nullptr; }

Explorer& Explorer::current() { return *explorer; }

// A way is left out only if Z3 shows that it is impossible. The caller checks that again, for all
// the paths at once.
bool Explorer::decide(const z3::expr& condition) {
  const auto is_possible = [&](const z3::expr& way) {
    solver_.push();
    solver_.add(way);
    const bool possible = solver_.check() != z3::unsat;
    solver_.pop();
    return possible;
  };
  if (depth_ == forks_.size()) {
    const bool can_hold = is_possible(condition);
    forks_.push_back({can_hold, can_hold && is_possible(!condition)});
  }
  const bool taken = forks_[depth_++].taken;
  const Condition way(taken ? condition : !condition);
  solver_.add(way.term());
  path_ = path_ && way;
  return taken;
}

Condition Explorer::for_each_path(const std::function<void()>& run) {
  Condition some_path = false;
  for (forks_.clear();; forks_.back() = {false, false}) {
    depth_ = 0;
    path_ = true;
    solver_.push();
    run();
    solver_.pop();
    some_path = some_path || path_;
    while (!forks_.empty() && !forks_.back().other_is_left) forks_.pop_back();
    if (forks_.empty()) return some_path;
  }
}

}  // namespace shiftclass::proofs
