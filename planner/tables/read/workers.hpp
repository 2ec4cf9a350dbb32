// Who each row of the second table is, and whom a name in the table of jobs means.
#pragma once

#include <map>
#include <set>

#include "planner/tables/read/table.hpp"

namespace shiftclass::tables {

class Workers {
 public:
  /// Names are the same whatever their case. Two people with one name are told apart by their
  /// numbers, if the table has those. It refers to the table. Throws InputError.
  Workers(const Table& table, std::vector<std::string>& notes);

  /// The person or, in a table of shifts, the name of the row. `heading` names the person in a
  /// grid.
  [[nodiscard]] const std::string& name_of(std::size_t row, const Cell& heading = {}) const;
  /// Each once, in the order of the table.
  [[nodiscard]] const std::vector<std::string>& all() const { return names_; }

  /// Those whom the cell lists, by name, number or a first name that only one has. Throws
  /// InputError for a name that the table lacks, unless that is allowed.
  [[nodiscard]] std::vector<std::string> named_in(const Cell& cell, bool allow_unknown) const;

  /// Whether the text is the name of this worker, or another that they go by.
  [[nodiscard]] bool is_called(const std::string& worker, std::string_view text) const;

  /// Whom a row of this table or of a table of absences is about. Nobody, if this table lacks the
  /// name, which is then left unread.
  [[nodiscard]] std::vector<std::string> named_by(const Table& table, std::size_t row) const;

  /// Whether a job has named somebody by what a column `name` holds beside their own name.
  [[nodiscard]] bool has_used_other_names() const { return has_used_other_names_; }

 private:
  std::size_t add(const std::string& key, const std::string& name);
  void read_people(std::vector<std::string>& notes);
  [[nodiscard]] const std::set<std::size_t>* find(std::string_view name) const;

  const Table* table_;
  std::vector<std::string> names_;
  std::vector<std::size_t> of_row_;
  std::map<std::string, std::size_t> by_key_;
  std::map<std::string, std::set<std::size_t>> by_name_, by_alias_;  // Folded.
  std::set<std::string> other_names_;
  mutable bool has_used_other_names_ = false;
};

}  // namespace shiftclass::tables
