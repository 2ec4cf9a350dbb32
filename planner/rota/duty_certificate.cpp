#include "planner/rota/duty_certificate.hpp"

#include "lib/io/result_json.hpp"

namespace shiftclass {
namespace {

constexpr int duty_format = 3;

std::vector<Json> items_under(const Json& object, std::string_view key) {
  const std::optional<Json> list = object.find(key);
  return list ? list->items() : std::vector<Json>();
}

DutyBranch read_duty_branch(const Json& json) {
  DutyBranch branch{.at_most = json.at("at_most").integer()};
  for (const Json& shift : items_under(json, "shifts"))
    branch.shifts.push_back(index_of_position(shift));
  if (const auto seat = json.find("seat")) branch.seat = index_of_position(*seat);
  if (const auto next = json.find("next")) branch.next = index_of_position(*next);
  return branch;
}

DutyLeaf read_duty_leaf(const Json& json) {
  DutyLeaf leaf{json.at("weight").number()};
  for (const Json& price : items_under(json, "prices")) leaf.prices.push_back(price.number());
  for (const Json& item : items_under(json, "multipliers"))
    leaf.multipliers.push_back(item.number());
  for (const Json& item : items_under(json, "relaxed")) {
    RelaxedLimit relaxed{index_of_position(item.at("shift")), index_of_position(item.at("limit"))};
    if (const auto work = item.find("work")) relaxed.work = work->number();
    if (const auto jobs = item.find("jobs")) relaxed.jobs = jobs->number();
    if (const auto drops = item.find("drops_run")) relaxed.drops_run = drops->boolean();
    leaf.relaxed.push_back(std::move(relaxed));
  }
  return leaf;
}

void write_duty_branch(JsonWriter& json, const DutyBranch& branch) {
  json.list("shifts", branch.shifts, [&](std::size_t z) { json.value(z + 1); });
  if (branch.seat) json.member("seat", *branch.seat + 1);
  if (branch.next) json.member("next", *branch.next + 1);
  json.member("at_most", branch.at_most);
}

void write_duty_leaf(JsonWriter& json, const DutyLeaf& leaf) {
  json.member("weight", leaf.weight).list("prices", leaf.prices);
  json.list("relaxed", leaf.relaxed, [&](const RelaxedLimit& relaxed) {
    json.begin_object().member("shift", relaxed.shift + 1).member("limit", relaxed.limit + 1);
    if (relaxed.work) json.member("work", *relaxed.work);
    if (relaxed.jobs) json.member("jobs", *relaxed.jobs);
    if (relaxed.drops_run) json.key("drops_run").boolean(true);
    json.end_object();
  });
  if (!leaf.multipliers.empty()) json.list("multipliers", leaf.multipliers);
}

}  // namespace

Certificate wrapped(DutyCertificate certificate) {
  return {.via = "duties",
          .duties = std::make_shared<const DutyCertificate>(std::move(certificate))};
}

Certificate read_rota_certificate(const Json& json) {
  if (json.require_format("certificate", duty_format) < duty_format) return read_certificate(json);
  DutyCertificate certificate;
  for (const Json& node : json.at("tree").items()) {
    certificate.tree.push_back(node.find("at_most") ? DutyNode{read_duty_branch(node)}
                                                    : DutyNode{.leaf = read_duty_leaf(node)});
  }
  return wrapped(std::move(certificate));
}

void write_rota_certificate(JsonWriter& json, const Certificate& certificate) {
  if (!certificate.duties) {
    write_certificate(json, certificate);
    return;
  }
  json.begin_object().member("format", duty_format);
  json.list("tree", certificate.duties->tree, [&](const DutyNode& node) {
    json.begin_object();
    node.branch ? write_duty_branch(json, *node.branch) : write_duty_leaf(json, node.leaf);
    json.end_object();
  });
  json.end_object();
}

}  // namespace shiftclass
