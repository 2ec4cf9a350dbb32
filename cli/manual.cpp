#include <memory>

#include <fmt/core.h>

#include "cli/verb.hpp"
#include "lib/io/files.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

std::string roff(std::string_view text) {
  return "\\&" + replaced(replaced(replaced(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq");
}

std::string man_page(const std::vector<Verb>& verbs) {
  std::string page = fmt::format(
      ".TH SHIFTCLASS 1 \"\" \"shiftclass {}\"\n.SH NAME\nshiftclass \\- {}\n.SH SYNOPSIS\n.B "
      "shiftclass\n"
      ".I COMMAND\n[\\fIARGUMENT\\fR...]\n.SH COMMANDS\n",
      SHIFTCLASS_VERSION, tagline);
  for (const Verb& verb : verbs) {
    page += fmt::format(".SS {}\n{}.\n", verb.name, roff(verb.summary));
    for (const Parameter& parameter : verb.parameters) {
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(parameter.name), parameter.value,
                          roff(parameter.help));
    }
    page += ".PP\n.EX\n";
    for (const std::string& example : verb.examples) page += roff(example) + "\n";
    page += ".EE\n";
  }
  return page + fmt::format(".SH EXIT STATUS\n{}\n", exit_statuses);
}

std::string bash_completion(const std::vector<Verb>& verbs) {
  std::string names;
  std::string cases;
  for (const Verb& verb : verbs) {
    names += verb.name + " ";
    cases += "    " + verb.name + ") words='";
    for (const Parameter& parameter : verb.parameters)
      cases += parameter.is_option() ? parameter.name + " " : "";
    cases += "--help' ;;\n";
  }
  return fmt::format(R"bash(_shiftclass() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=
  if ((COMP_CWORD == 1)); then
    words='{}--help --version'
  elif [[ $word == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _shiftclass shiftclass
)bash",
                     names, cases);
}

}  // namespace

Verb manual_verb(std::vector<Verb> others) {
  const auto kind = std::make_shared<std::string>();
  return {"manual",
          "Print the man page, or the completion for bash",
          {"shiftclass manual man | man -l -", "source <(shiftclass manual bash)"},
          {{"KIND", "", "man or bash", set_text(*kind), true}},
          [kind, verbs = std::move(others)] {
            if (*kind != "man" && *kind != "bash")
              throw InputError("KIND", quote(*kind) + " is neither man nor bash");
            write_file("-", *kind == "man" ? man_page(verbs) : bash_completion(verbs));
            return answered;
          }};
}

}  // namespace shiftclass::cli
