// Each target defines `fuzz`. Whatever it throws is a finding.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "shiftclass/error.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass {

void fuzz(std::string_view bytes);

inline void expect(bool holds, const std::string& otherwise) {
  if (!holds) throw std::logic_error(otherwise);
}

/// What `read` returns, or nothing if it refuses its input cleanly.
template <class Read>
auto unless_refused(Read read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Each byte is one choice of a generator. When they run out the choices go on at random, so that a
/// generator which draws until it is content still ends.
inline verify::Draw draw_from(std::string_view bytes) {
  return verify::Draw([bytes, rest = verify::Draw(bytes.size(), 0)]() mutable -> std::uint64_t {
    if (bytes.empty()) return rest.below(std::size_t{1} << 32);
    return static_cast<unsigned char>(std::exchange(bytes, bytes.substr(1)).front());
  });
}

/// The text before the first form feed, and that after it.
inline std::pair<std::string, std::string> two_files(std::string_view bytes) {
  const std::size_t split = std::min(bytes.find('\f'), bytes.size());
  return {std::string(bytes.substr(0, split)),
          std::string(bytes.substr(std::min(split + 1, bytes.size())))};
}

}  // namespace shiftclass

// Each target is one file, so that this is defined once.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  shiftclass::fuzz({reinterpret_cast<const char*>(data), size});
  return 0;
}
