#include "verify/generators/draw.hpp"

#include <rapidcheck/Random.h>

namespace shiftclass::verify {

Draw::Draw(std::uint64_t seed, std::uint64_t index)
    : source_([random = rc::Random({seed, index, 0, 0})]() mutable { return random.next(); }) {}

}  // namespace shiftclass::verify
