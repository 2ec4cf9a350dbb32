#include "lib/io/result_json.hpp"

namespace shiftclass {
namespace {

// The list under `key`, which may be absent, with `read` applied to each item.
template <class Read>
auto read_list(const Json& object, std::string_view key, Read read) {
  std::vector<std::invoke_result_t<Read, const Json&>> list;
  if (const auto member = object.find(key)) {
    for (const Json& item : member->items()) list.push_back(read(item));
  }
  return list;
}

Rational read_number(const Json& json) { return json.number(limits::result_digits); }

ShiftPrices read_prices(const Json& json) {
  std::vector<Rational> times = read_list(json, "at", read_number);
  std::vector<Rational> amounts = read_list(json, "price", read_number);
  if (times.size() != amounts.size()) json.refuse(R"(needs as many entries in "at" as in "price")");
  ShiftPrices prices{index_of_position(json.at("shift"))};
  for (std::size_t i = 0; i < times.size(); ++i)
    prices.prices.push_back({std::move(times[i]), std::move(amounts[i])});
  return prices;
}

TreeNode read_node(const Json& json) {
  if (const auto at_most = json.find("at_most")) {
    return {.branch = Branch{read_list(json, "jobs", index_of_position),
                             read_list(json, "shifts", index_of_position), at_most->integer()}};
  }
  return {.leaf = {read_number(json.at("weight")), read_list(json, "prices", read_prices),
                   read_list(json, "multipliers", read_number)}};
}

Part read_part(const Json& json) {
  const auto read_share = [](const Json& share) {
    return CostShare{index_of_position(share.at("shift")), read_number(share.at("cost"))};
  };
  return {read_list(json, "jobs", index_of_position), read_list(json, "costs", read_share),
          read_list(json, "tree", read_node)};
}

void write_positions(JsonWriter& json, std::string_view key,
                     const std::vector<std::size_t>& indices) {
  json.list(key, indices, [&](std::size_t index) { json.value(index + 1); });
}

void write_node(JsonWriter& json, const TreeNode& node) {
  json.begin_object();
  if (node.branch) {
    if (!node.branch->jobs.empty()) write_positions(json, "jobs", node.branch->jobs);
    write_positions(json, "shifts", node.branch->shifts);
    json.member("at_most", node.branch->at_most);
  } else {
    json.member("weight", node.leaf.weight);
    json.list("prices", node.leaf.prices, [&](const ShiftPrices& list) {
      json.begin_object().member("shift", list.shift + 1);
      json.list("at", list.prices, [&](const Price& price) { json.value(price.at); });
      json.list("price", list.prices, [&](const Price& price) { json.value(price.price); });
      json.end_object();
    });
    if (!node.leaf.multipliers.empty()) json.list("multipliers", node.leaf.multipliers);
  }
  json.end_object();
}

}  // namespace

Certificate read_certificate(const Json& json) {
  const int format = json.require_format("certificate", 2);
  Certificate certificate{.parts = read_list(json, "parts", read_part)};
  if (const auto overload = json.find("overload")) certificate.overload = read_number(*overload);
  if (const auto via = json.find("via")) certificate.via = via->text();
  if (format == 1) return certificate;
  certificate.pools = read_list(
      json, "pools", [](const Json& pool) { return read_list(pool, "shifts", index_of_position); });
  return certificate;
}

void write_certificate(JsonWriter& json, const Certificate& certificate) {
  json.begin_object().member("format", certificate.pools.empty() ? 1 : 2);
  if (!certificate.pools.empty())
    json.list("pools", certificate.pools, [&](const std::vector<std::size_t>& pool) {
      write_positions(json.begin_object(), "shifts", pool);
      json.end_object();
    });
  if (!certificate.via.empty()) json.member("via", certificate.via);
  if (certificate.overload) json.member("overload", *certificate.overload);
  json.list("parts", certificate.parts, [&](const Part& part) {
    write_positions(json.begin_object(), "jobs", part.jobs);
    if (!part.costs.empty()) {
      json.list("costs", part.costs, [&](const CostShare& share) {
        json.begin_object()
            .member("shift", share.shift + 1)
            .member("cost", share.cost)
            .end_object();
      });
    }
    json.list("tree", part.tree, [&](const TreeNode& node) { write_node(json, node); });
    json.end_object();
  });
  json.end_object();
}

}  // namespace shiftclass
