#include "shiftclass/planning.hpp"

#include <algorithm>

#include "lib/io/encoding.hpp"
#include "lib/model/result.hpp"
#include "lib/model/text.hpp"
#include "planner/planning/plan.hpp"
#include "planner/planning/source.hpp"
#include "planner/planning/stored_result.hpp"
#include "planner/report/files/files.hpp"
#include "planner/report/page/page.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

void apply_input_options(const std::vector<InputOption>& options, Source& source) {
  std::vector<Parameter> parameters;
  source.add_options(parameters);
  std::erase_if(parameters, [](const Parameter& parameter) { return parameter.value == "FILE"; });
  for (const auto& [name, value] : options) {
    const auto parameter = std::ranges::find(parameters, name, &Parameter::name);
    if (parameter == parameters.end())
      throw InputError(quote(name), "is no option for reading an instance or tables");
    if (parameter->value.empty() && !value.empty()) throw InputError(name, "takes no value");
    if (!parameter->again && std::ranges::count(options, name, &InputOption::name) > 1)
      throw InputError(name, "is given more than once");
    try {
      parameter->take(value);
    } catch (const InputError& error) {
      throw InputError(name, error.what());
    }
  }
}

}  // namespace

struct LoadedInstance::Parts {
  Parts(Source source, const std::vector<InputOption>& options)
      : is_from_tables(source.file.name.empty()) {
    source.has_bytes = true;
    source.take_note = [this](const std::string& note) { notes.push_back(note); };
    apply_input_options(options, source);
    loaded = source.load(true);
  }

  bool is_from_tables;
  std::vector<std::string> notes;
  Source::Loaded loaded;
};

LoadedInstance::LoadedInstance(InputFile file, const std::vector<InputOption>& options)
    : parts_(std::make_shared<Parts>(Source{.file = std::move(file)}, options)) {}

LoadedInstance::LoadedInstance(InputTables tables, const std::vector<InputOption>& options)
    : parts_(std::make_shared<Parts>(Source{.inputs = std::move(tables)}, options)) {}

std::string LoadedInstance::json() const { return any_rota_to_json(parts_->loaded.instance); }

AnyProblem LoadedInstance::problem() const { return plain_instance(parts_->loaded.instance); }

const std::vector<std::string>& LoadedInstance::notes() const { return parts_->notes; }

std::vector<std::string> LoadedInstance::caveats() const { return parts_->loaded.notation.caveats; }

std::vector<std::string> LoadedInstance::unread() const {
  std::vector<std::string> lines;
  for (const Unread& part : parts_->loaded.notation.unread) lines.push_back(to_string(part));
  return lines;
}

std::string LoadedInstance::reading() const {
  return parts_->is_from_tables ? tables::reading_to_json(parts_->loaded.reading) : "";
}

Verdict LoadedInstance::check(const InputFile& result, bool solution_only) const {
  return check_stored(decode_text(result.bytes, result.name), parts_->loaded.instance, result.name,
                      solution_only);
}

struct Solved::Parts {
  Parts(LoadedInstance given, const PlanOptions& options) : instance(std::move(given)) {
    const Source::Loaded& loaded = instance.parts_->loaded;
    if (const auto* rota = std::get_if<Rota>(&loaded.instance))
      plan.emplace(*rota, loaded.notation, options);
  }

  LoadedInstance instance;
  std::optional<Plan> plan;
  Result without_shifts;  // The answer, where there is no plan.
};

Solved::Solved(const LoadedInstance& instance, const PlanOptions& options) {
  const auto parts = std::make_shared<Parts>(instance, options);
  parts_ = parts;
  std::optional<Plan>& plan = parts->plan;
  if (!plan) {
    parts->without_shifts = solve_without_shifts(instance.problem(), options);
    return;
  }
  plan->solve();
  if (options.explain && needs_explaining(*plan->report().rota, *plan->report().result))
    plan->explain();
}

Solved::Solved(const LoadedInstance& instance, Result result) {
  const auto parts = std::make_shared<Parts>(instance, PlanOptions{});
  parts_ = parts;
  std::optional<Plan>& plan = parts->plan;
  if (has_solution(result)) {
    const Verdict verdict = plan ? check_rota_solution(*plan->report().rota, result)
                                 : check_solution(instance.problem(), result);
    if (!verdict.valid) throw InputError("the result is not valid", verdict.reason);
  }
  if (plan) {
    plan->take(std::move(result));
  } else {
    parts->without_shifts = std::move(result);
  }
}

const Result& Solved::result() const {
  return parts_->plan ? *parts_->plan->report().result : parts_->without_shifts;
}

std::string Solved::write(Output output) const {
  const std::optional<Plan>& plan = parts_->plan;
  if (plan) {
    constexpr std::array writers = {result_json,   roster_text, assignment_csv,
                                    plan_workbook, gantt_svg,   roster_page};
    return writers.at(static_cast<std::size_t>(output))(plan->report());
  }
  const AnyProblem problem = parts_->instance.problem();
  if (output == Output::json) return to_json(result(), problem) + "\n";
  if (output == Output::text) return answer_text(problem, result());
  throw InputError("a table or a chart needs jobs and shifts; reduce the instance first");
}

}  // namespace shiftclass
