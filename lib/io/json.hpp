// A JSON document that keeps numbers exact, and whose values know their place.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lib/model/limits.hpp"
#include "shiftclass/rational.hpp"

namespace shiftclass {

class JsonDocument;

/// The most entries of the lists under these keys of the outermost object.
using ListLimits = std::map<std::string_view, std::size_t>;

/// A value in a document. Each accessor throws InputError if the value is of another kind.
class Json {
 public:
  Json(const JsonDocument& document, std::uint32_t node) : document_(&document), node_(node) {}

  /// A member that is null counts as absent.
  [[nodiscard]] std::optional<Json> find(std::string_view key) const;
  [[nodiscard]] Json at(std::string_view key) const;
  [[nodiscard]] std::vector<Json> members() const;
  [[nodiscard]] std::vector<Json> items() const;
  [[nodiscard]] std::string_view key() const;
  [[nodiscard]] bool is_array() const;
  [[nodiscard]] bool is_boolean() const;

  /// A string, or a number as it was written.
  [[nodiscard]] std::string text() const;
  /// A number, or a string that holds one.
  [[nodiscard]] Rational number(std::size_t most_digits = limits::digits) const;
  [[nodiscard]] std::int64_t integer() const;
  [[nodiscard]] std::vector<std::int64_t> integers() const;
  [[nodiscard]] bool boolean() const;

  /// The "format" member, which is 1 if it is absent. One past `newest` is refused as newer.
  int require_format(std::string_view of_what, int newest = 1) const;
  /// Such as "plan.json: jobs[3].start".
  [[nodiscard]] std::string place() const;
  [[noreturn]] void refuse(const std::string& cause) const;

 private:
  [[nodiscard]] std::vector<Json> content() const;

  const JsonDocument* document_;
  std::uint32_t node_;
};

class JsonDocument {
 public:
  /// Throws InputError, with the line and column, unless the text is JSON within the limits.
  JsonDocument(std::string_view text, std::string origin, const ListLimits& lists = {});

  [[nodiscard]] Json root() const { return {*this, 0}; }

 private:
  friend class Json;
  class Builder;
  enum class Kind : std::uint8_t { null, boolean, integer, number, string, array, object };

  // The values stand in the order of the text, so that a container's content follows it.
  struct Node {
    std::int64_t payload = 0;  // The integer, or where the text begins in texts_.
    std::uint32_t length = 0;  // Of the text.
    std::uint32_t end = 0;     // The first node after this value and its content.
    std::uint32_t key = 0;     // Into keys_.
    Kind kind = Kind::null;
  };

  std::string origin_;
  std::deque<Node> nodes_;
  std::deque<std::string> keys_;
  std::string texts_;
};

}  // namespace shiftclass
