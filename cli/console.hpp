// Standard error, and Ctrl-C.
#pragma once

#include <atomic>
#include <string>
#include <string_view>

namespace shiftclass::cli {

/// A line on standard error.
void tell(std::string_view line);

/// A line on standard error that each call overwrites, if that is a terminal. It is wiped by an
/// empty one, and by `tell`.
void show_status(std::string_view line);
bool shows_status();

/// From now on SIGINT ends the process, with the exit status of a limit.
void exit_on_interrupt();

/// From now on the first SIGINT or SIGTERM sets the flag. A second, later one ends the process.
const std::atomic<bool>& catch_interrupts();

/// As one word for a shell.
std::string shell_word(std::string_view text);

}  // namespace shiftclass::cli
