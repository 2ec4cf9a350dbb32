#include "lib/io/encoding.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>

#include <fmt/core.h>
#include <iconv.h>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {

std::string to_utf8(std::string bytes, const std::string& encoding, const std::string& origin) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError(origin, quote(encoding) + " is not a known encoding");
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text;
  char* in = bytes.data();
  std::size_t left = bytes.size();
  std::array<char, 4096> block{};
  while (left > 0) {
    char* out = block.data();
    std::size_t room = block.size();
    const bool failed =
        iconv(opened, &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
    text.append(block.data(), block.size() - room);
    if (failed) {
      throw InputError(fmt::format("{}: line {}", origin, std::ranges::count(text, '\n') + 1),
                       "is not valid " + printable(encoding));
    }
  }
  // Some converters hold a letter back, in case an accent follows it.
  char* out = block.data();
  std::size_t room = block.size();
  iconv(opened, nullptr, nullptr, &out, &room);
  return text.append(block.data(), block.size() - room);
}

std::string decode_text(std::string bytes, const std::string& origin) {
  using namespace std::string_view_literals;
  const char* encoding = nullptr;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) {
    encoding = "UTF-32LE";
  } else if (bytes.starts_with("\0\0\xFE\xFF"sv)) {
    encoding = "UTF-32BE";
  } else if (bytes.starts_with("\xFF\xFE") ||
             (bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0)) {
    encoding = "UTF-16LE";
  } else if (bytes.starts_with("\xFE\xFF") ||
             (bytes.size() > 1 && bytes[0] == 0 && bytes[1] != 0)) {
    encoding = "UTF-16BE";
  }
  if (encoding != nullptr) bytes = to_utf8(std::move(bytes), encoding, origin);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  return bytes;
}

}  // namespace shiftclass
