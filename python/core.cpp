// shiftclass._core: the installed headers for Python. Instances and results cross as JSON, and the
// modules beside it make Python's values of them. Long calls release the interpreter's lock.
#include <pybind11/functional.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <shiftclass/conjecture.hpp>
#include <shiftclass/error.hpp>
#include <shiftclass/io.hpp>
#include <shiftclass/planning.hpp>
#include <shiftclass/reduction.hpp>
#include <shiftclass/rota.hpp>

namespace shiftclass {
namespace {

namespace py = pybind11;
using Unlocked = py::call_guard<py::gil_scoped_release>;
using Pair = std::pair<std::string, std::string>;  // A name, with its bytes or its value.

struct Stop {
  std::atomic<bool> is_set = false;
};

InputFile file_of(Pair named) { return {std::move(named.first), std::move(named.second)}; }

std::vector<InputOption> options_of(const std::vector<Pair>& pairs) {
  std::vector<InputOption> options;
  options.reserve(pairs.size());
  for (const auto& [name, value] : pairs) options.push_back({name, value});
  return options;
}

LoadedInstance load_file(Pair file, const std::vector<Pair>& options) {
  return LoadedInstance(file_of(std::move(file)), options_of(options));
}

LoadedInstance load_tables(std::map<std::string, Pair> files, const std::vector<Pair>& options) {
  const auto take = [&](const char* key) { return file_of(std::move(files[key])); };
  return LoadedInstance(InputTables{take("jobs"), take("shifts"), take("people"), take("absences"),
                                    take("reading"), take("travel")},
                        options_of(options));
}

void bind_instances(py::module_& module) {
  py::class_<LoadedInstance>(module, "LoadedInstance")
      .def("json", &LoadedInstance::json, Unlocked())
      .def("notes", &LoadedInstance::notes)
      .def("caveats", &LoadedInstance::caveats)
      .def("unread", &LoadedInstance::unread)
      .def("reading", &LoadedInstance::reading)
      .def(
          "check",
          [](const LoadedInstance& instance, Pair result, bool solution_only) {
            const Verdict verdict = instance.check(file_of(std::move(result)), solution_only);
            return std::pair(verdict.valid, verdict.reason);
          },
          Unlocked());
  module.def("load_file", load_file, Unlocked());
  module.def("load_tables", load_tables, Unlocked());
}

void bind_solving(py::module_& module) {
  py::enum_<Output>(module, "Output")
      .value("json", Output::json)
      .value("text", Output::text)
      .value("csv", Output::csv)
      .value("xlsx", Output::xlsx)
      .value("svg", Output::svg)
      .value("html", Output::html);
  py::class_<Solved>(module, "Solved").def("write", [](const Solved& solved, Output output) {
    std::string content;
    {
      const py::gil_scoped_release unlocked;
      content = solved.write(output);
    }
    return py::bytes(content);
  });
  py::class_<SolveOptions>(module, "SolveOptions")
      .def_readwrite("method", &SolveOptions::method)
      .def_readwrite("time_limit", &SolveOptions::time_limit)
      .def_readwrite("threads", &SolveOptions::threads);
  py::class_<PlanOptions>(module, "PlanOptions")
      .def(py::init<>())
      .def_readwrite("solving", &PlanOptions::solving)
      .def_readwrite("balance", &PlanOptions::balance)
      .def_readwrite("refine_seconds", &PlanOptions::refine_seconds)
      .def_readwrite("explain", &PlanOptions::explain)
      .def_readwrite("explain_seconds", &PlanOptions::explain_seconds);
  module.def(
      "solve",
      [](const LoadedInstance& instance, PlanOptions options, Pair previous, const Stop& stop) {
        std::vector<std::string> notes;
        options.previous = file_of(std::move(previous));
        options.solving.interrupt = &stop.is_set;
        options.on_note = [&](const std::string& note) { notes.push_back(note); };
        Solved solved(instance, options);
        return std::pair(std::move(solved), std::move(notes));
      },
      Unlocked());
}

// The target, whether the amount is a threshold and no offset, and the amount.
std::tuple<std::string, bool, std::string> reduced(const std::string& name,
                                                   const LoadedInstance& source) {
  const Reduction reduction = reduction_named(name);
  const AnyProblem problem = source.problem();
  std::string target = to_json(reduce(reduction, problem));
  const auto [kind, amount] = relation_of(reduction, problem);
  return {std::move(target), kind == Relation::Kind::threshold, amount.str()};
}

// With the result comes the reason why its claim had to be taken on trust, if it had.
std::pair<Solved, std::string> lifted(const std::string& name, const LoadedInstance& source,
                                      const std::string& result) {
  const Reduction reduction = reduction_named(name);
  const AnyProblem problem = source.problem();
  const AnyProblem target = reduce(reduction, problem);
  const Result given = parse_result(result, target);
  const Verdict proved = check_any(target, given);
  if (!proved.valid && given.certificate)
    throw InputError("the result is not valid for the target", proved.reason);
  const Solved solved(source, lift(reduction, problem, given));
  const bool is_trusted = !proved.valid && solved.result().status != Status::feasible;
  return {solved, is_trusted ? proved.reason : ""};
}

void bind_reductions(py::module_& module) {
  module.def("reductions", [] {
    std::vector<Pair> listed;
    for (const Reduction& reduction : reductions())
      listed.emplace_back(reduction.name, reduction.summary);
    return listed;
  });
  module.def("reduce", reduced, Unlocked());
  module.def("lift", lifted, Unlocked());
  module.def(
      "classify",
      [](const std::string& shifts) { return classification_json(parse_shift_set(shifts)); },
      Unlocked());
}

HuntReport hunted(Hunt hunt, const Programs& programs, const std::optional<std::string>& problem,
                  const std::optional<std::string>& on, const std::optional<std::string>& onto,
                  const Stop& stop) {
  hunt.problem = problem ? problem_named(*problem) : Problem::own;
  if (on) hunt.sets = {parse_shift_set(*on)};
  if (onto) hunt.target.onto = parse_shift_set(*onto);
  hunt.interrupt = &stop.is_set;
  return refute_programs(programs, hunt);
}

// The instance, its true answer, and the fault.
std::optional<std::array<std::string, 3>> counterexample_in(const HuntReport& report) {
  if (!report.counterexample) return std::nullopt;
  const Counterexample& found = *report.counterexample;
  const auto* own = std::get_if<OwnInstance>(&found.source);
  if (own != nullptr) return {{own->text, "", found.fault}};
  return {{to_json(found.source), to_json(found.answer, found.source), found.fault}};
}

void bind_conjectures(py::module_& module) {
  py::class_<TargetForm>(module, "TargetForm")
      .def_readwrite("equal_values", &TargetForm::equal_values)
      .def_readwrite("equal_costs", &TargetForm::equal_costs);
  py::class_<Hunt>(module, "Hunt")
      .def(py::init<>())
      .def_readwrite("cases", &Hunt::cases)
      .def_readwrite("seed", &Hunt::seed)
      .def_readwrite("threads", &Hunt::threads)
      .def_readwrite("jobs", &Hunt::jobs)
      .def_readwrite("machines", &Hunt::machines)
      .def_readwrite("equal_amounts", &Hunt::equal_amounts)
      .def_readwrite("shrinking_seconds", &Hunt::shrinking_seconds)
      .def_readwrite("solving_seconds", &Hunt::solving_seconds)
      .def_readwrite("target", &Hunt::target)
      .def_readwrite("progress", &Hunt::progress);
  py::class_<Programs>(module, "Programs")
      .def(py::init<Programs::Answering, Programs::Answering, Programs::Answering>());
  py::class_<HuntReport>(module, "HuntReport")
      .def_readonly("verdict", &HuntReport::verdict)
      .def_readonly("warnings", &HuntReport::warnings)
      .def_readonly("text", &HuntReport::text)
      .def("counterexample", counterexample_in);
  module.def("refute", hunted, Unlocked());
}

}  // namespace
}  // namespace shiftclass

// NOLINTNEXTLINE: the macro is pybind11's.
PYBIND11_MODULE(_core, module) {
  using namespace shiftclass;
  module.attr("version") = SHIFTCLASS_VERSION;
  const py::object error =
      py::register_exception<InputError>(module, "InputError", PyExc_ValueError);
  error.attr("__module__") = "shiftclass";
  error.attr("__doc__") =
      "Input that is malformed, outside a precondition or past a limit. The message names the "
      "place and the cause.";
  py::class_<Stop>(module, "Stop").def(py::init<>()).def("set", [](Stop& stop) {
    stop.is_set = true;
  });
  bind_instances(module);
  bind_solving(module);
  bind_reductions(module);
  bind_conjectures(module);
}
