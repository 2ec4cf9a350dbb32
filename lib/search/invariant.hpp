// Assertions for the search. They are evaluated where the CMake option SHIFTCLASS_INVARIANTS is on,
// as it is under the sanitizers, and otherwise only compiled. No answer rests on them, since each
// is checked in the end. They show at which step a fault began.
#pragma once

#include <stdexcept>
#include <string>

namespace shiftclass::search {

#ifdef SHIFTCLASS_INVARIANTS
inline constexpr bool checks_invariants = true;
#else
inline constexpr bool checks_invariants = false;
#endif

[[noreturn]] inline void fail_invariant(const char* file, int line, const char* condition) {
  throw std::logic_error(std::string(file) + ":" + std::to_string(line) +
                         ": this invariant does not hold: " + condition);
}

}  // namespace shiftclass::search

#define SHIFTCLASS_INVARIANT(...)                                               \
  (::shiftclass::search::checks_invariants && !(__VA_ARGS__)                    \
       ? ::shiftclass::search::fail_invariant(__FILE__, __LINE__, #__VA_ARGS__) \
       : void())
