#include "cli/heap.hpp"

#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace shiftclass::cli {

// NOLINTBEGIN(concurrency-mt-unsafe): there is one thread so far.
void prepare_heap() {
#ifdef __GLIBC__
  constexpr int reserve = 16 << 20;
  constexpr std::size_t huge_page = 2 << 20;
  ::mallopt(M_TOP_PAD, reserve);
  // These two are as high as glibc would raise them by itself. Each context of Z3 needs that.
  ::mallopt(M_MMAP_THRESHOLD, 32 << 20);
  ::mallopt(M_TRIM_THRESHOLD, 64 << 20);
  void* first = ::sbrk(0);
  // The heap grows for this, and keeps its size afterwards.
  const auto block = std::make_unique_for_overwrite<char[]>(huge_page);
  *static_cast<volatile char*>(block.get()) = 0;
  std::size_t grown = static_cast<char*>(::sbrk(0)) - static_cast<char*>(first);
  if (std::align(huge_page, huge_page, first, grown) != nullptr)
    ::madvise(first, grown - (grown % huge_page), MADV_HUGEPAGE);
#endif
}
// NOLINTEND(concurrency-mt-unsafe)

}  // namespace shiftclass::cli
