// Writes JSON as it goes, on one line, with exact numbers.
#pragma once

#include <string>
#include <string_view>

#include "shiftclass/rational.hpp"

namespace shiftclass {

class JsonWriter {
 public:
  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }
  JsonWriter& key(std::string_view name);

  JsonWriter& value(std::string_view text);
  /// An integer, or a "p/q" string.
  JsonWriter& value(const Rational& number);
  JsonWriter& boolean(bool truth) { return raw(truth ? "true" : "false"); }
  /// A value that is JSON already.
  JsonWriter& raw(std::string_view json);

  template <class Value>
  JsonWriter& member(std::string_view name, const Value& content) {
    return key(name).value(content);
  }

  /// A member that is a list; `write(item)` writes each of its values.
  template <class Items, class Write>
  JsonWriter& list(std::string_view name, const Items& items, Write write) {
    key(name).begin_array();
    for (const auto& item : items) write(item);
    return end_array();
  }

  template <class Items>
  JsonWriter& list(std::string_view name, const Items& items) {
    return list(name, items, [&](const auto& item) { value(item); });
  }

  [[nodiscard]] std::string take() { return std::move(text_); }

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);

  std::string text_;
  bool after_value_ = false;
};

}  // namespace shiftclass
