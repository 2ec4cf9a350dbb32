// What stops a run. The questions are gathered, so that the user hears all of them at once.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "shiftclass/error.hpp"

namespace shiftclass::tables {

/// Many cells may raise one question, which one option settles. They have the same topic.
struct Question : InputError {
  Question(const std::string& place, const std::string& cause, std::string about)
      : InputError(place, cause), topic(std::move(about)) {}
  std::string topic;
};

class Questions {
 public:
  void add(const InputError& error);

  /// Runs `step`, and takes an InputError for a question. False if there was one. After thousands
  /// of those it runs nothing more.
  template <class Step>
  bool attempt(const Step& step) {
    if (faults_ >= most_faults) return false;
    try {
      step();
      return true;
    } catch (const InputError& error) {
      add(error);
      return false;
    }
  }

  /// The same, for a step that rests on all before it. While another question is open, its error
  /// may only follow from that, and is not asked.
  template <class Step>
  bool attempt_whole(const Step& step) {
    try {
      step();
      return true;
    } catch (const InputError& error) {
      if (asked_.empty()) add(error);
      return false;
    }
  }

  [[nodiscard]] const std::vector<std::string>& all() const { return asked_; }
  /// Numbered, with a line for each.
  [[nodiscard]] std::string text() const;
  /// Throws InputError, with all of them.
  void require_none() const;

 private:
  static constexpr std::size_t most_faults = 5000;

  std::vector<std::string> asked_;
  std::set<std::string> topics_;
  std::size_t faults_ = 0;
};

}  // namespace shiftclass::tables
