#include "lib/search/model/forward_backward.hpp"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace shiftclass::search {

#ifdef __SSE2__
FlushToZero::FlushToZero() : before_(_MM_GET_FLUSH_ZERO_MODE()) {
  _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
}
FlushToZero::~FlushToZero() { _MM_SET_FLUSH_ZERO_MODE(before_); }
#else
FlushToZero::FlushToZero() = default;
FlushToZero::~FlushToZero() = default;
#endif

}  // namespace shiftclass::search
