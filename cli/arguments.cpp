// The only file that includes CLI11, which is slow to compile.
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/console.hpp"
#include "cli/file_guard.hpp"
#include "lib/io/files.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

void add_parameter(CLI::App& command, const Parameter& parameter) {
  if (parameter.is_option() && parameter.value.empty()) {
    command.add_flag_callback(parameter.name, [&parameter] { parameter.take(""); }, parameter.help);
    return;
  }
  const auto take_all = [&parameter](const CLI::results_t& texts) {
    try {
      for (const std::string& text : texts) {
        parameter.take(text);
        note_argument(parameter, text);
      }
    } catch (const InputError& error) {
      throw InputError(parameter.name, error.what());
    }
    return true;
  };
  CLI::Option* option = command.add_option(parameter.name, take_all, parameter.help)
                            ->type_name(parameter.value)
                            ->required(parameter.required);
  if (parameter.repeats) option->expected(1, -1)->allow_extra_args();
  if (parameter.again) option->take_all();
}

}  // namespace

std::pair<const Verb*, Exit> parse_arguments(const std::vector<Verb>& verbs, int count,
                                             char** arguments) {
  CLI::App app(tagline, "shiftclass");
  app.set_version_flag("--version", "shiftclass " SHIFTCLASS_VERSION);
  app.require_subcommand(0, 1);
  app.footer(std::string("Examples:\n  shiftclass solve --jobs inspections.csv --shifts "
                         "shifts.csv\n  shiftclass classify S6\n"
                         "  shiftclass verify\n  shiftclass solve --help\n\nExit status:\n") +
             exit_statuses);
  for (const Verb& verb : verbs) {
    CLI::App& command = *app.add_subcommand(verb.name, verb.summary);
    for (const Parameter& parameter : verb.parameters) add_parameter(command, parameter);
    std::string footer = "Examples:";
    for (const std::string& example : verb.examples) footer += "\n  " + example;
    command.footer(footer);
  }
  try {
    app.parse(count, arguments);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text, text);
    write_file("-", text.str());
    return {nullptr, answered};
  } catch (const CLI::ParseError& error) {
    const std::string verb =
        app.get_subcommands().empty() ? "" : app.get_subcommands().front()->get_name() + " ";
    throw InputError(printable(error.what()) + "; see shiftclass " + verb + "--help");
  }
  require_files_apart();
  for (const Verb& verb : verbs) {
    if (app.got_subcommand(verb.name)) return {&verb, answered};
  }
  tell(app.help());
  return {nullptr, bad_input};
}

}  // namespace shiftclass::cli
