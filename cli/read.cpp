#include <memory>

#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "lib/model/text.hpp"

namespace shiftclass::cli {
namespace {

struct ReadArguments {
  Source source{tell_note};
  bool json = false;
  std::string output;
};

std::string understanding_text(const tables::Understanding& found) {
  std::string text;
  const auto add = [&](const char* title, const std::vector<std::string>& lines) {
    if (!lines.empty()) text += fmt::format("{}{}:\n", text.empty() ? "" : "\n", title);
    for (const std::string& line : lines) text += "  " + line + "\n";
  };
  if (!found.sheet) return text;
  add("How the tables are read", found.sheet->notes);
  add(found.questions.all().empty() ? "For example" : "For example, with the questions still open",
      found.sheet->examples);
  add("Could be meant otherwise", found.sheet->notation.caveats);
  // A cell that raises a question is not used either, and would be listed twice.
  if (!found.questions.all().empty()) return text;
  std::vector<std::string> unread;
  for (const Unread& part : found.sheet->notation.unread) unread.push_back(to_string(part));
  add("Unread, so that a plan would take no account of it", unread);
  return unread.empty() ? text + "\nNothing is unread.\n" : text;
}

// The reading is saved also while questions are open, since editing it is one way to answer them.
Exit run_read(const ReadArguments& given) {
  tables::Understanding found = given.source.understand();
  const bool is_saved = given.output != "-";
  if (is_saved || given.json) write_file(given.output, tables::reading_to_json(found.reading));
  if (is_saved || !given.json) write_file("-", understanding_text(found));
  if (is_saved)
    tell(fmt::format("note: the reading is saved; --reading {} uses it",
                     printable(shell_word(given.output))));
  given.source.require_all_read(found.take_sheet().notation.unread);
  return answered;
}

}  // namespace

Verb read_verb() {
  const auto given = std::make_shared<ReadArguments>();
  Verb verb{"read",
            "Show how tables are understood, ask what is unclear, and save that reading",
            {"shiftclass read --jobs inspections.csv --shifts shifts.csv",
             "shiftclass read --jobs inspections.csv --shifts shifts.csv --output reading.json"},
            {},
            [given] { return run_read(*given); }};
  given->source.add_options(verb.parameters);
  given->output = "-";
  verb.parameters.push_back(
      {"--json", "", "Print the reading, as --output would save it", set_flag(given->json)});
  verb.parameters.push_back(
      file_to_write("--output", "Save the reading, for --reading to use", given->output));
  return verb;
}

}  // namespace shiftclass::cli
