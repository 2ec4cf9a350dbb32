#include "lib/structure/census.hpp"

#include <array>
#include <memory>

#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/verb.hpp"
#include "lib/io/files.hpp"
#include "lib/io/json_writer.hpp"
#include "lib/io/text_table.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

struct CensusArguments {
  int shifts = 0;
  std::string kind;
  bool json = false;
};

std::string census_listing(const CensusArguments& given) {
  if (given.shifts == largest_census)
    throw InputError("--list", fmt::format("goes up to {} shifts", largest_census - 1));
  std::string text;
  JsonWriter json;
  json.begin_array();
  for_each_shift_set(given.shifts, given.kind, [&](const ShiftSet& set) {
    if (given.json) json.value(to_string(set));
    if (!given.json) text += to_string(set) + "\n";
  });
  return given.json ? json.end_array().take() + "\n" : text;
}

std::string counts(const CensusArguments& given) {
  std::array<std::int64_t, 3> of_kind{};
  for_each_shift_set(given.shifts, [&, seen = 0](const ShiftSet& set) mutable {
    ++of_kind.at(static_cast<std::size_t>(kind_of(set)));
    if (++seen % 100'000 == 0) show_status(fmt::format("{} sets so far", seen));
  });
  show_status("");
  const auto [triangle, bipartite, other] = of_kind;
  TextRows rows(2);
  JsonWriter json;
  json.begin_object();
  for (const auto& [key, count] : {std::pair<const char*, std::int64_t>{"shifts", given.shifts},
                                   {"sets", triangle + bipartite + other},
                                   {"triangle", triangle},
                                   {"bipartite", bipartite},
                                   {"other", other}}) {
    json.member(key, count);
    rows[0].emplace_back(key);
    rows[1].push_back(std::to_string(count));
  }
  return given.json ? json.end_object().take() + "\n" : aligned(rows, "rrrrr");
}

}  // namespace

Verb census_verb() {
  const auto given = std::make_shared<CensusArguments>();
  return {"census",
          "Count the sets of N shifts, up to Lemmas 3 and 4, by their graph G(S)",
          {"shiftclass census 6", "shiftclass census 5 --list other"},
          {{"N", "", "The number of shifts, up to 8", set_number(given->shifts, 1, largest_census),
            true},
           {"--list", "KIND", "List the sets: all, triangle, triangle-free, bipartite or other",
            set_text(given->kind)},
           json_flag(given->json)},
          [given] {
            write_file("-", given->kind.empty() ? counts(*given) : census_listing(*given));
            return answered;
          }};
}

}  // namespace shiftclass::cli
