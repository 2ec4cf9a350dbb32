#include "lib/io/json.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

// The parser refuses a number that overflows its floating type. That of long double lies past our
// own limits, and we use only the text.
using Parser = nlohmann::basic_json<std::map, std::vector, std::string, bool, std::int64_t,
                                    std::uint64_t, long double>;

std::string place_in(std::string_view text, std::size_t offset, const std::string& origin) {
  const std::string_view before = text.substr(0, offset);
  return fmt::format("{}: line {}, column {}", origin, std::ranges::count(before, '\n') + 1,
                     before.size() - (before.rfind('\n') + 1) + 1);
}

// One quick pass, so that a text past the limits is refused before memory is spent on it.
void require_within_limits(std::string_view text, const std::string& origin,
                           const ListLimits& lists) {
  std::size_t depth = 0;
  std::size_t values = 0;
  std::size_t items = 0;  // Of the list under the last key of the outermost object.
  auto list = lists.end();
  const auto require = [&](std::size_t count, std::size_t limit, const char* what, std::size_t at) {
    if (count > limit) {
      throw InputError(place_in(text, at, origin),
                       fmt::format("past the limit of {} {}", limit, what));
    }
  };
  require(text.size(), limits::file_bytes, "bytes", 0);
  for (std::size_t i = 0; i < text.size(); ++i) {
    switch (text[i]) {
      case '"': {
        const std::size_t first = ++i;
        for (; i < text.size() && text[i] != '"'; ++i) i += text[i] == '\\' ? 1 : 0;
        if (depth != 1) break;
        list = lists.find(text.substr(first, i - first));
        items = 0;
        break;
      }
      case '{':
      case '[':
        require(++depth, limits::nesting, "levels of nesting", i);
        [[fallthrough]];
      case ',':
        require(++values, limits::json_values, "values", i);
        if (depth == 2 && list != lists.end())
          require(++items, list->second, "entries in this list", i);
        break;
      case '}':
      case ']':
        depth -= depth > 0 ? 1 : 0;
        break;
      case '\0':  // The parser would take it for the end of the text.
        throw InputError(place_in(text, i, origin), "a NUL byte is not JSON");
      default:
        break;
    }
  }
}

}  // namespace

// The parser's SAX interface, which alone gives numbers as they were written.
class JsonDocument::Builder {
 public:
  Builder(JsonDocument& document, std::string_view text) : document_(&document), text_(text) {
    document.keys_.emplace_back();
  }

  bool null() { return add({}); }
  bool boolean(bool value) { return add({.payload = value ? 1 : 0, .kind = Kind::boolean}); }
  bool number_integer(std::int64_t value) { return add({.payload = value, .kind = Kind::integer}); }
  bool number_unsigned(std::uint64_t value) {
    return std::in_range<std::int64_t>(value) ? number_integer(static_cast<std::int64_t>(value))
                                              : add_text(Kind::number, std::to_string(value));
  }
  bool number_float(long double /*rounded*/, std::string text) {
    // The parser has put the locale's decimal mark in place of the point.
    std::ranges::replace(text, ',', '.');
    return add_text(Kind::number, text);
  }
  bool string(const std::string& text) { return add_text(Kind::string, text); }
  static bool binary(const Parser::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Kind::object); }
  bool start_array(std::size_t /*size*/) { return open(Kind::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(const std::string& name) {
    auto found = key_numbers_.find(name);
    if (found == key_numbers_.end()) {
      found =
          key_numbers_.emplace(document_->keys_.emplace_back(name), key_numbers_.size() + 1).first;
    }
    key_ = found->second;
    return true;
  }

  bool parse_error(std::size_t offset, const std::string& token, const Parser::exception& error) {
    const std::string_view message = error.what();
    std::string cause = quote(token) + " is past the limits on digits and exponents";
    if (const std::size_t dash = message.find(" - "); dash != std::string_view::npos) {
      const std::string_view rest = message.substr(dash + 3);
      cause = "not valid JSON: " + printable(rest.substr(0, rest.find("; last read")));
    }
    throw InputError(place_in(text_, offset - 1, document_->origin_), cause);
  }

 private:
  [[nodiscard]] std::uint32_t count() const {
    return static_cast<std::uint32_t>(document_->nodes_.size());
  }

  bool add(Node node) {
    node.key = std::exchange(key_, 0);
    node.end = count() + 1;
    document_->nodes_.push_back(node);
    return true;
  }

  bool add_text(Kind kind, const std::string& text) {
    const auto offset = static_cast<std::int64_t>(document_->texts_.size());
    document_->texts_ += text;
    return add(
        {.payload = offset, .length = static_cast<std::uint32_t>(text.size()), .kind = kind});
  }

  bool open(Kind kind) {
    open_.push_back(count());
    return add({.kind = kind});
  }

  bool close() {
    auto& nodes = document_->nodes_;
    const std::uint32_t container = open_.back();
    open_.pop_back();
    nodes[container].end = count();
    if (nodes[container].kind != Kind::object) return true;
    last_seen_in_.resize(document_->keys_.size(), std::numeric_limits<std::uint32_t>::max());
    for (std::uint32_t member = container + 1; member < count(); member = nodes[member].end) {
      if (std::exchange(last_seen_in_[nodes[member].key], container) == container) {
        for (const std::uint32_t outer : open_) nodes[outer].end = count();
        Json(*document_, member).refuse("is given twice");
      }
    }
    return true;
  }

  JsonDocument* document_;
  std::string_view text_;
  std::vector<std::uint32_t> open_;
  std::unordered_map<std::string_view, std::uint32_t> key_numbers_;
  std::vector<std::uint32_t> last_seen_in_;  // For each key, the last object closed that has it.
  std::uint32_t key_ = 0;
};

JsonDocument::JsonDocument(std::string_view text, std::string origin, const ListLimits& lists)
    : origin_(std::move(origin)) {
  if (trimmed(text).empty()) throw InputError(origin_, "is empty");
  require_within_limits(text, origin_, lists);
  Builder builder(*this, text);
  Parser::sax_parse(text.begin(), text.end(), &builder);
}

std::optional<Json> Json::find(std::string_view key) const {
  const auto& nodes = document_->nodes_;
  if (nodes[node_].kind != JsonDocument::Kind::object) refuse("must be an object, in { }");
  for (std::uint32_t member = node_ + 1, end = nodes[node_].end; member < end;) {
    const JsonDocument::Node& node = nodes[member];
    if (document_->keys_[node.key] == key && node.kind != JsonDocument::Kind::null) {
      return Json(*document_, member);
    }
    member = node.end;
  }
  return std::nullopt;
}

Json Json::at(std::string_view key) const {
  const std::optional<Json> member = find(key);
  if (!member) refuse(fmt::format("has no \"{}\"", key));
  return *member;
}

std::vector<Json> Json::content() const {
  const auto& nodes = document_->nodes_;
  std::vector<Json> values;
  values.reserve(8);
  for (std::uint32_t i = node_ + 1; i < nodes[node_].end; i = nodes[i].end)
    values.emplace_back(*document_, i);
  return values;
}

std::vector<Json> Json::members() const {
  if (document_->nodes_[node_].kind != JsonDocument::Kind::object)
    refuse("must be an object, in { }");
  return content();
}

std::vector<Json> Json::items() const {
  if (!is_array()) refuse("must be a list, in [ ]");
  return content();
}

std::string_view Json::key() const { return document_->keys_[document_->nodes_[node_].key]; }

bool Json::is_array() const { return document_->nodes_[node_].kind == JsonDocument::Kind::array; }

bool Json::is_boolean() const {
  return document_->nodes_[node_].kind == JsonDocument::Kind::boolean;
}

std::string Json::text() const {
  using enum JsonDocument::Kind;
  const JsonDocument::Node& node = document_->nodes_[node_];
  if (node.kind == integer) return std::to_string(node.payload);
  if (node.kind != string && node.kind != number) refuse("must be a string or a number");
  return document_->texts_.substr(static_cast<std::size_t>(node.payload), node.length);
}

Rational Json::number(std::size_t most_digits) const {
  const JsonDocument::Node& node = document_->nodes_[node_];
  if (node.kind == JsonDocument::Kind::integer) return node.payload;
  const std::string written = text();
  try {
    return Rational::parse(written, most_digits);
  } catch (const InputError& error) {
    refuse(error.what());
  }
}

std::int64_t Json::integer() const {
  const Rational x = number();
  const std::optional<std::int64_t> whole = x.to_integer();
  if (!whole) refuse(quote(text()) + (x.is_integer() ? " is too large" : " is not a whole number"));
  return *whole;
}

std::vector<std::int64_t> Json::integers() const {
  const std::vector<Json> all = items();
  std::vector<std::int64_t> numbers;
  numbers.reserve(all.size());
  for (const Json& item : all) numbers.push_back(item.integer());
  return numbers;
}

bool Json::boolean() const {
  const JsonDocument::Node& node = document_->nodes_[node_];
  if (node.kind != JsonDocument::Kind::boolean) refuse("must be true or false");
  return node.payload != 0;
}

int Json::require_format(std::string_view of_what, int newest) const {
  const std::optional<Json> format = find("format");
  if (!format) return 1;
  const std::int64_t number = format->integer();
  if (number >= 1 && number <= newest) return static_cast<int>(number);
  format->refuse(fmt::format("{} format {} is {}; this release reads {}", of_what, number,
                             number > 1 ? "from a newer shiftclass" : "unknown",
                             newest == 1 ? "format 1" : fmt::format("formats 1 to {}", newest)));
}

std::string Json::place() const {
  const auto& nodes = document_->nodes_;
  std::string path;
  for (std::uint32_t outer = 0; outer != node_;) {
    std::uint32_t inner = outer + 1;
    std::size_t index = 0;
    for (; nodes[inner].end <= node_; inner = nodes[inner].end) ++index;
    if (nodes[outer].kind == JsonDocument::Kind::array) {
      path += fmt::format("[{}]", index);
    } else {
      path +=
          (path.empty() ? "" : ".") + printable(document_->keys_[nodes[inner].key].substr(0, 60));
    }
    outer = inner;
  }
  return path.empty() ? document_->origin_ : document_->origin_ + ": " + path;
}

void Json::refuse(const std::string& cause) const { throw InputError(place(), cause); }

}  // namespace shiftclass
