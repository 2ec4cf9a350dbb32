#include <csignal>
#include <new>

#include "cli/console.hpp"
#include "cli/heap.hpp"
#include "cli/verb.hpp"
#include "lib/io/files.hpp"
#include "shiftclass/error.hpp"

int main(int count, char** arguments) {
  using namespace shiftclass;
  using namespace shiftclass::cli;
  prepare_heap();
  // A closed pipe or a file that is too large then gives an error like any other.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  exit_on_interrupt();
  const auto fail = [](const std::string& message, Exit status) {
    tell("shiftclass: " + message);
    return status;
  };
  try {
    std::vector<Verb> verbs = {solve_verb(),  read_verb(),       check_verb(),    classify_verb(),
                               census_verb(), reduce_verb(),     lift_verb(),     verify_verb(),
                               prove_verb(),  conjecture_verb(), generate_verb(), export_verb()};
    verbs.push_back(manual_verb(verbs));
    const auto [verb, status] = parse_arguments(verbs, count, arguments);
    return verb != nullptr ? verb->run() : status;
  } catch (const InputError& error) {
    return fail(error.what(), bad_input);
  } catch (const OutputError& error) {
    return fail(error.what(), bad_input);
  } catch (const std::bad_alloc&) {
    return fail("out of memory", limit_reached);
  } catch (const std::exception& error) {
    return fail(std::string("internal error, so that no answer is given: ") + error.what(),
                check_failed);
  }
}
