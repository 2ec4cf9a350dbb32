// What the headings of a table mean.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace shiftclass::tables {

enum class Sheet : std::uint8_t { jobs, shifts };

enum class Role : std::uint8_t {
  name,
  start,
  finish,
  start_date,
  finish_date,
  value,
  machines,
  cost,
  licences
};

struct Columns {
  std::array<std::optional<std::size_t>, 9> by_role{};
  std::vector<std::size_t> more_licences{};

  [[nodiscard]] std::optional<std::size_t> of(Role role) const {
    return by_role.at(static_cast<std::size_t>(role));
  }
};

/// How many of the cells are headings; 0 unless a start and an end are among them.
std::size_t known_headings(const std::vector<std::string>& cells, Sheet sheet);

/// Throws InputError if two columns have one heading that is used. Unused ones go into `notes`.
Columns columns_of(const std::vector<std::string>& header, Sheet sheet, const std::string& place,
                   std::vector<std::string>& notes);

}  // namespace shiftclass::tables
