#include "lib/io/json_writer.hpp"

#include <fmt/core.h>

#include "lib/model/limits.hpp"

namespace shiftclass {

JsonWriter& JsonWriter::raw(std::string_view json) {
  if (after_value_) text_ += ',';
  text_ += json;
  after_value_ = true;
  return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
  raw({&bracket, 1});
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  text_ += bracket;
  after_value_ = true;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  text_ += ':';
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
  raw("\"");
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\') text_ += '\\';
    if (byte < 0x20 || byte == 0x7F) {
      text_ += fmt::format("\\u{:04x}", byte);
    } else {
      text_ += c;
    }
  }
  text_ += '"';
  return *this;
}

JsonWriter& JsonWriter::value(const Rational& number) {
  const std::string text = number.str();
  if (!number.is_integer()) return value(std::string_view(text));
  // JSON parsers, ours too, refuse a bare number of several thousand digits.
  return text.size() <= 4 * limits::digits ? raw(text) : value(std::string_view(text + "/1"));
}

}  // namespace shiftclass
