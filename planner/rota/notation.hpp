// How to speak to the user: in their own words for times, and for machines.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "planner/rota/unread.hpp"
#include "shiftclass/shift_set.hpp"

namespace shiftclass {

inline constexpr int minutes_a_day = 24 * 60;
/// A week without dates is put on the days from this Monday, 5 January 1970.
inline constexpr std::int64_t undated_monday = 4;

/// The day from 1970 that these minutes lie in, and its weekday, from Monday as 0.
std::int64_t day_at(const Rational& minutes);
int weekday_of(std::int64_t day);
std::string_view weekday_name(int weekday);

enum class DateOrder : std::uint8_t { ymd, dmy, mdy };

struct TimeStyle {
  /// Clock times are minutes from midnight, and dates minutes from 1970, both at `offset`.
  enum class Kind : std::uint8_t { number, clock, week, date };
  Kind kind = Kind::number;
  bool twelve_hours = false;
  DateOrder order = DateOrder::ymd;
  char separator = '-';
  int offset = 0;
  bool has_offset = false;  ///< Otherwise the times are of no place in particular.
  std::string zone{};
  /// From each of these times on, the clocks of the zone are so many minutes ahead of `offset`.
  std::vector<std::pair<Rational, int>> clock_changes{};

  /// What the clock shows at that time.
  [[nodiscard]] Rational local(const Rational& minutes) const;
};

std::string clock_text(const Rational& minutes, const TimeStyle& style);
/// In a week without dates, the weekday.
std::string date_text(const Rational& minutes, const TimeStyle& style);
/// "0:15", or a number where times are numbers.
std::string length_text(const Rational& length, const TimeStyle& style);

/// A decimal where one of up to 12 places is exact, and otherwise a fraction.
std::string number_text(const Rational& x);

struct Label {
  std::string from{};
  std::string to{};
};

/// Of a row that has no times.
inline Label always_there() { return {"the first job", "the last"}; }

/// What a table has to say of a job, beyond what the rota holds.
struct JobDetails {
  std::string label{};               ///< Its name, where its id is only its position. May be empty.
  std::size_t repeat_in_row = 0;     ///< Its row, if an earlier job of its day has the same label.
  std::vector<std::string> cells{};  ///< One for each column that is carried.
};

struct Notation {
  TimeStyle style{};
  /// The times as they were written. If these are empty, times are shown as numbers.
  std::vector<Label> jobs{};
  std::vector<Label> shifts{};
  char delimiter = ',';
  bool for_planners = false;  ///< Machines are people.
  /// Readings of a table that could be meant otherwise. They stand at the top of the answer.
  std::vector<std::string> caveats{};
  std::vector<Unread> unread{};
  /// The headings of the columns that travel with the jobs, such as "Postcode".
  std::vector<std::string> carried{};
  std::vector<JobDetails> details{};  ///< For each job, or else empty.
  bool has_labels = false;

  /// What people call the job: its label, or else its id.
  [[nodiscard]] std::string job_name(const Instance& instance, std::size_t j) const;

  /// "Postcode: N1 7GU; Phone: 555 0101", fit for a terminal. May be empty.
  [[nodiscard]] std::string carried_text(std::size_t j) const;

  [[nodiscard]] Label of_job(const Instance& instance, std::size_t j) const;
  [[nodiscard]] Label of_shift(const Instance& instance, std::size_t z) const;
  /// For times that no cell has.
  [[nodiscard]] Label of_time(const Interval& time) const;
  /// "1 machine", "3 people".
  [[nodiscard]] std::string machines(std::int64_t count) const;
  /// "early, person 2".
  [[nodiscard]] std::string machine_name(const std::string& shift, std::int64_t machine) const;
};

/// Printable, with a space for each line break or tab.
std::string on_one_line(std::string_view name);

/// A job's id without the " (row 7)" that made it unique.
std::string name_as_written(const std::string& id);

/// "5:25 to 6:00", fit for a terminal.
std::string to_string(const Label& label);

}  // namespace shiftclass
