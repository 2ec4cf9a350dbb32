#include "planner/planning/stored_result.hpp"

#include <algorithm>
#include <array>

#include "lib/io/result_json.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass {
namespace {

// The keys of the file that say more than the result does.
std::vector<std::string> further_keys(std::string_view text, const std::string& origin) {
  // Few files have any, and the others need not be parsed twice.
  const auto may_have = [&](const char* part) { return text.find(part) != std::string::npos; };
  if (std::ranges::none_of(std::array{"explanation", "replanning", "balance", "\\u"}, may_have))
    return {};
  const JsonDocument document(text, origin);
  std::vector<std::string> keys;
  for (const char* key : {"explanation", "replanning", "balance"}) {
    if (document.root().find(key)) keys.emplace_back(key);
  }
  return keys;
}

}  // namespace

Result parse_any_result(std::string_view text, const AnyRota& instance, const std::string& origin) {
  if (!trimmed(text).empty() && !trimmed(text).starts_with('{'))
    throw InputError(origin, "is not a result in JSON, which solve --json writes");
  if (const auto* rota = std::get_if<Rota>(&instance))
    return parse_rota_result(text, *rota, origin);
  return parse_result(text, plain_instance(instance), origin);
}

Verdict check_stored(std::string_view text, const AnyRota& instance, const std::string& origin,
                     bool solution_only) try {
  const Result result = parse_any_result(text, instance, origin);
  const auto* rota = std::get_if<Rota>(&instance);
  Verdict verdict =
      rota != nullptr
          ? (solution_only ? check_rota_solution : check_rota)(*rota, result)
          : (solution_only ? check_solution : check_any)(plain_instance(instance), result);
  for (const std::string& key : further_keys(text, origin))
    verdict.reason += "; its " + key + " was not checked";
  return verdict;
} catch (const ForeignResult& error) {
  return {false, error.what()};
}

}  // namespace shiftclass
