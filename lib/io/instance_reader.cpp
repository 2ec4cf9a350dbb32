#include <algorithm>
#include <initializer_list>
#include <set>

#include <fmt/core.h>

#include "lib/io/dimacs.hpp"
#include "lib/io/instance_json.hpp"
#include "lib/io/name_index.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

// Equal but for case and one letter added, lost or changed, or two swapped.
bool is_near(std::string_view written, std::string_view key) {
  const std::string lowered = lower_case(written);
  std::string_view x = lowered;
  std::string_view y = key;
  if (x == y) return true;
  if (y.size() < 4) return false;
  while (!x.empty() && !y.empty() && x.front() == y.front()) x = x.substr(1), y = y.substr(1);
  while (!x.empty() && !y.empty() && x.back() == y.back()) x.remove_suffix(1), y.remove_suffix(1);
  return std::max(x.size(), y.size()) <= 1 ||
         (x.size() == 2 && y.size() == 2 && x[0] == y[1] && x[1] == y[0]);
}

class InstanceReader {
 public:
  InstanceReader(std::vector<std::string>* warnings, const RuleKeys& keys, bool caps_counts = false)
      : warnings_(warnings), rule_keys_(&keys), caps_counts_(caps_counts) {}

  AnyProblem read(const Json& json) {
    format_ = json.require_format("instance", newest_format);
    if (format_ > 1 && rule_keys_->of_job.empty())
      json.at("format").refuse(
          fmt::format("instance format {} is a rota with rules, which parse_rota reads", format_));
    const Json name = json.at("problem");
    const std::string written = lower_case(name.text());
    Problem problem{};
    try {
      problem = problem_named(written);
    } catch (const InputError& error) {
      name.refuse(error.what());
    }
    if (problem == Problem::n3dm) return read_n3dm(json);
    if (problem == Problem::arc_colouring) return read_arcs(json);
    if (problem == Problem::sat) return read_formula(json);
    if (is_about_a_graph(problem)) return read_graph(json, problem);
    if (problem == Problem::own) return OwnInstance{json.at("text").text()};
    allow_only(json, {"format", "problem", "shifts", "jobs", "offset", "threshold"},
               rule_keys_->of_instance);
    Instance instance{.problem = problem};
    instance.shifts = read_named<Shift>(
        json.at("shifts"), [&](const Json& shift) { return read_shift(shift, problem); });
    instance.jobs =
        read_named<Job>(json.at("jobs"), [&](const Json& job) { return read_job(job); });
    return instance;
  }

 private:
  // A misspelt key would silently leave a default in force, so it is an error. Others are notes.
  void allow_only(const Json& object, std::initializer_list<std::string_view> keys,
                  const std::vector<RuleKey>& of_rules = {}) {
    for (const Json& member : object.members()) {
      if (std::ranges::find(keys, member.key()) != keys.end()) continue;
      const auto rule = std::ranges::find(of_rules, member.key(), &RuleKey::name);
      const bool is_rule = rule != of_rules.end();
      if (is_rule && rule->format <= format_) continue;
      const auto refuse_if_near = [&](std::string_view key) {
        const bool american =
            lower_case(member.key()).starts_with("licens") && key.starts_with("licenc");
        if (american || is_near(member.key(), key))
          member.refuse(fmt::format("is not a key here; is it \"{}\"?", key));
      };
      std::ranges::for_each(keys, refuse_if_near);
      for (const RuleKey& key : of_rules) {
        if (key.format <= format_) refuse_if_near(key.name);
      }
      if (warnings_ == nullptr || (ignored_.size() >= 10 && !is_rule) ||
          !ignored_.insert(member.key()).second)
        continue;
      warnings_->push_back(
          member.place() +
          (is_rule ? fmt::format(
                         R"(: this rule is NOT applied, since the file does not say "format": {})",
                         rule->format)
                   : ": this key is not used"));
    }
  }

  template <class Item, class Read>
  static std::vector<Item> read_named(const Json& list, Read read) {
    const std::vector<Json> objects = list.items();
    std::vector<Item> items;
    items.reserve(std::min(objects.size(), limits::jobs));
    for (const Json& object : objects) {
      Item& item = items.emplace_back(read(object));
      if (const auto id = object.find("id")) item.id = id->text();
      if (item.id.empty()) item.id = std::to_string(items.size());
    }
    const NameIndex index(items);
    if (const auto repeat = index.first_repeat()) {
      const std::string& id = items[*repeat].id;
      objects[*repeat].refuse(fmt::format("has the id {}, as {}[{}] does", quote(id), list.key(),
                                          index.find(id).value_or(0)));
    }
    return items;
  }

  [[nodiscard]] std::int64_t read_count(const Json& json) const {
    if (!caps_counts_ || !json.number().is_integer()) return json.integer();
    return std::clamp<Rational>(json.number(), -1, limits::machines).to_integer().value_or(0);
  }

  Shift read_shift(const Json& json, Problem problem) {
    allow_only(json, {"id", "begin", "end", "machines", "cost", "licences"}, rule_keys_->of_shift);
    Shift shift{.begin = json.at("begin").number(), .end = json.at("end").number()};
    const bool is_person = format_ > 1 && json.find("person");
    if (is_person) shift.machines = 1;
    if ((problem != Problem::scd && !is_person) || json.find("machines"))
      shift.machines = read_count(json.at("machines"));
    if (const auto cost = json.find("cost")) shift.cost = cost->number();
    if (const auto licences = json.find("licences")) {
      for (const Json& licence : licences->items()) shift.licences.push_back(licence.text());
    }
    return shift;
  }

  Job read_job(const Json& json) {
    allow_only(json, {"id", "start", "finish", "value", "licence"}, rule_keys_->of_job);
    Job job{.start = json.at("start").number(), .finish = json.at("finish").number()};
    if (const auto value = json.find("value")) job.value = value->number();
    if (const auto licence = json.find("licence")) job.licence = licence->text();
    return job;
  }

  N3dm read_n3dm(const Json& json) {
    allow_only(json, {"format", "problem", "a", "b", "c"});
    const auto numbers = [&](const char* key) {
      const std::vector<Json> items = json.at(key).items();
      std::vector<Rational> list;
      list.reserve(items.size());
      for (const Json& item : items) list.push_back(item.number());
      return list;
    };
    return {numbers("a"), numbers("b"), numbers("c")};
  }

  ArcColouring read_arcs(const Json& json) {
    allow_only(json, {"format", "problem", "circumference", "colours", "arcs"});
    ArcColouring circle{json.at("circumference").number(), json.at("colours").integer()};
    for (const Json& arc : json.at("arcs").items()) {
      allow_only(arc, {"start", "finish"});
      circle.arcs.push_back({arc.at("start").number(), arc.at("finish").number()});
    }
    return circle;
  }

  Formula read_formula(const Json& json) {
    allow_only(json, {"format", "problem", "variables", "clauses"});
    Formula formula{json.at("variables").integer()};
    for (const Json& clause : json.at("clauses").items())
      formula.clauses.push_back(clause.integers());
    return formula;
  }

  Graph read_graph(const Json& json, Problem problem) {
    allow_only(json, {"format", "problem", "vertices", "edges", "k"});
    Graph graph{problem, json.at("vertices").integer(), {}, json.at("k").integer()};
    for (const Json& edge : json.at("edges").items()) {
      const std::vector<std::int64_t> ends = edge.integers();
      if (ends.size() != 2) edge.refuse("an edge is a list of two vertices");
      graph.edges.push_back({ends[0], ends[1]});
    }
    return graph;
  }

  std::vector<std::string>* warnings_;
  const RuleKeys* rule_keys_;
  bool caps_counts_;
  int format_ = 1;
  std::set<std::string_view> ignored_;
};

}  // namespace

AnyProblem read_instance(const Json& json, std::vector<std::string>* warnings,
                         const RuleKeys& keys) {
  AnyProblem instance = InstanceReader(warnings, keys).read(json);
  try {
    validate(instance);
  } catch (const InputError& error) {
    json.refuse(error.what());
  }
  return instance;
}

AnyProblem read_target(const Json& json) { return InstanceReader(nullptr, {}, true).read(json); }

ListLimits instance_lists() {
  return {{"jobs", limits::jobs},       {"shifts", limits::shifts}, {"arcs", limits::shifts},
          {"a", limits::jobs},          {"b", limits::jobs},        {"c", limits::jobs},
          {"clauses", limits::clauses}, {"edges", limits::edges}};
}

void ask_of(AnyProblem& instance, const GraphQuestion& question, const std::string& origin) {
  if (auto* graph = std::get_if<Graph>(&instance)) {
    graph->problem = question.problem.value_or(graph->problem);
    graph->k = question.k.value_or(graph->k);
  } else if (question.k) {
    throw InputError(origin, "is no graph, and so has no k");
  } else if (!std::holds_alternative<Formula>(instance)) {
    return;
  }
  try {
    validate(instance);
  } catch (const InputError& error) {
    throw InputError(origin, error.what());
  }
}

AnyProblem parse_problem(std::string_view text, const std::string& origin,
                         std::vector<std::string>* warnings, const GraphQuestion& question) {
  if (is_dimacs(text, origin)) return parse_dimacs(text, origin, warnings, question);
  AnyProblem instance =
      read_instance(JsonDocument(text, origin, instance_lists()).root(), warnings);
  ask_of(instance, question, origin);
  return instance;
}

AnyInstance parse_instance(std::string_view json, const std::string& origin,
                           std::vector<std::string>* warnings) {
  return read_instance(JsonDocument(json, origin, instance_lists()).root(), warnings);
}

}  // namespace shiftclass
