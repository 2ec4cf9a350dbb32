#include "lib/search/model/chain.hpp"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace shiftclass::engine {

#ifdef __SSE2__
NoTinyNumbers::NoTinyNumbers() : before_(_MM_GET_FLUSH_ZERO_MODE()) {
  _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
}
NoTinyNumbers::~NoTinyNumbers() { _MM_SET_FLUSH_ZERO_MODE(before_); }
#else
NoTinyNumbers::NoTinyNumbers() = default;
NoTinyNumbers::~NoTinyNumbers() = default;
#endif

}  // namespace shiftclass::engine
