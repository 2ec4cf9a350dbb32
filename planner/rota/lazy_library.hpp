// Functions of a shared library that is loaded only when one of them is first called. Those for
// workbooks and calendars bring OpenSSL and ICU with them, and would add half to the time of each
// small solve. The build gives the names of their files.
#pragma once

#include <string>

#include <dlfcn.h>

#include "shiftclass/error.hpp"

namespace shiftclass {

template <class Function, const char* const& File, const char* const& Name>
struct LazyFunction {
  /// Throws InputError if the library is not installed.
  operator Function*() const {
    static Function* const function = [] {
      void* library = ::dlopen(File, RTLD_LAZY);
      void* found = library != nullptr ? ::dlsym(library, Name) : nullptr;
      if (found == nullptr)
        throw InputError(
            File, std::string("is needed for this file, and cannot be loaded, or lacks ") + Name);
      return reinterpret_cast<Function*>(found);
    }();
    return function;
  }
};

}  // namespace shiftclass

/// Hides the library's own declaration of the function, in the namespace where it stands.
#define SHIFTCLASS_LAZY(file, function)                 \
  constexpr const char* name_of_##function = #function; \
  constexpr ::shiftclass::LazyFunction<decltype(::function), file, name_of_##function> function
