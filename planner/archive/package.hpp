// A ZIP archive of XML files, which is what a workbook is. The only door to libzip and Expat.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lib/model/limits.hpp"

struct zip;

namespace shiftclass {

/// Names are without their namespace.
struct XmlElement {
  std::string_view name{};
  const char** attributes = nullptr;

  /// Empty if there is no such attribute.
  [[nodiscard]] std::string_view operator[](std::string_view attribute) const;
};

struct XmlHandler {
  std::function<void(const XmlElement&)> open{};
  /// With the text since the last tag.
  std::function<void(std::string_view name, std::string_view text)> close{};
};

class Package {
 public:
  /// Throws InputError if the bytes are no archive.
  Package(std::string bytes, std::string origin,
          std::size_t most_unpacked = limits::unpacked_bytes);

  [[nodiscard]] const std::string& origin() const { return origin_; }
  /// The names of all the files in it.
  [[nodiscard]] std::vector<std::string> parts() const;

  /// False if there is no such part. It is unpacked as it is parsed, and all that is unpacked
  /// counts towards one limit. Throws InputError, and what the handler throws.
  bool read(const std::string& part, const XmlHandler& handler);

 private:
  std::unique_ptr<const std::string> bytes_;
  std::string origin_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::size_t most_unpacked_;
  std::size_t unpacked_ = 0;
};

}  // namespace shiftclass
