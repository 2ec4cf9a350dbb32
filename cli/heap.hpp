#pragma once

namespace shiftclass::cli {

/// Has the allocator keep the memory that it is given back, and asks for huge pages at the start of
/// the heap. CLP allocates and frees its work areas for each small model, and the page faults of
/// that were a quarter of a short solve. It does nothing without glibc.
void prepare_heap();

}  // namespace shiftclass::cli
