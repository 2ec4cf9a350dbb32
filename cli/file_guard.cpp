#include "cli/file_guard.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "lib/io/files.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

namespace fs = std::filesystem;

struct Named {
  std::vector<std::string> inputs{"/dev/stdin"};
  std::vector<std::string> outputs;
};

Named& named() {
  static Named files;
  return files;
}

bool is_input(const std::string& path) {
  std::error_code missing;
  return path != "-" && std::ranges::any_of(named().inputs, [&](const std::string& input) {
           return fs::is_regular_file(input, missing) && fs::equivalent(input, path, missing);
         });
}

}  // namespace

void note_argument(const Parameter& parameter, const std::string& text) {
  const std::string& kind = parameter.is_option() ? parameter.value : parameter.name;
  std::vector<std::string>& inputs = named().inputs;
  if (parameter.is_written) {
    named().outputs.push_back(text);
  } else if (kind == "FILE" || kind == "INSTANCE" || kind == "RESULT" || kind == "SOURCE" ||
             kind == "SET") {
    inputs.push_back(text);
  } else if (kind == "CMD") {
    for (const std::string_view word : tables::split(text, " \t'\"<")) inputs.emplace_back(word);
  } else if (!parameter.is_option() && kind == "NAME") {  // As in lemma12+lemma2:shifts.json.
    for (const std::string_view step : tables::split(text, "+")) {
      if (step.find(':') != std::string_view::npos)
        inputs.emplace_back(step.substr(step.find(':') + 1));
    }
  }
}

void require_files_apart() {
  std::set<fs::path> replaced;
  for (const std::string& path : named().outputs) {
    if (is_input(path)) throw InputError(printable(path), "is an input, and would be overwritten");
    const std::optional<fs::path> file = file_replaced_by(path);
    if (file && !replaced.insert(*file).second)
      throw InputError(printable(path), "is named for two outputs");
  }
}

void write_derived_file(const std::string& path, std::string_view content) {
  const std::optional<fs::path> file = file_replaced_by(path);
  if (is_input(path) || (file && std::ranges::count(named().outputs, file, file_replaced_by) > 0))
    throw OutputError(printable(path) + ": is named for another use, and would be overwritten");
  write_file(path, content);
}

}  // namespace shiftclass::cli
