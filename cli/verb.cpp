#include "cli/verb.hpp"

#include "lib/runtime/parallel.hpp"

namespace shiftclass::cli {

Parameter json_flag(bool& target) { return {"--json", "", "Write JSON", set_flag(target)}; }

Parameter file_to_write(std::string name, std::string help, std::string& target) {
  return {.name = std::move(name),
          .value = "FILE",
          .help = std::move(help),
          .take = set_text(target),
          .is_written = true};
}

Parameter output_option(std::string& target) {
  target = "-";
  return file_to_write("--output", "Write there, whole or not at all, and not to standard output",
                       target);
}

Parameter seed_option(std::uint64_t& target) {
  return {"--seed", "K", "The same seed gives the same output (default 1)",
          [&target](const std::string& text) {
            target = whole_number(text, 0, 4'000'000'000'000'000'000);
          }};
}

Parameter threads_option(int& target) {
  target = available_cores();
  return {"--threads", "N", "Changes the time taken, and not the answer (default: all cores)",
          set_number(target, 1, 1024)};
}

}  // namespace shiftclass::cli
