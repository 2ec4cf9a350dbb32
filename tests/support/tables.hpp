// Two tables, from their text to the answer.
#pragma once

#include "planner/rota/rota.hpp"
#include "planner/tables/spreadsheet.hpp"
#include "tests/support/support.hpp"

namespace shiftclass::tables {

inline constexpr const char* ana = "name,from,to\nAna,7:00,15:00\n";
inline constexpr const char* ana_and_ben = "name,from,to\nAna,7:00,15:00\nBen,7:00,15:00\n";
inline constexpr const char* one_job = "job,start,end\na,9:00,10:00\n";
inline constexpr const char* two_at_once = "job,start,end\na,9:00,10:00\nb,9:00,10:00\n";

using Cells = std::vector<std::vector<std::string>>;

inline std::string csv_of(const Cells& grid) {
  std::string text;
  for (const std::vector<std::string>& row : grid) {
    for (std::size_t k = 0; k < row.size(); ++k) text += (k == 0 ? "" : ",") + row[k];
    text += "\n";
  }
  return text;
}

/// It also holds the tables to a law: their reading, saved and used, gives the same rota.
inline Spreadsheet sheet_of_tables(const std::string& jobs, const std::string& staff,
                                   const SheetOptions& options) {
  const SheetFiles files{{jobs, "jobs"}, {staff, "staff"}};
  Understanding guessed = understand(files, options);
  Spreadsheet sheet = guessed.take_sheet();
  const std::string saved = reading_to_json(guessed.reading);
  Understanding again = understand(files, {}, parse_reading(saved, "reading"));
  EXPECT_EQ(again.questions.text(), "") << saved;
  EXPECT_EQ(again.sheet ? rota_to_json(again.sheet->rota) : "", rota_to_json(sheet.rota)) << saved;
  EXPECT_EQ(reading_to_json(again.reading), saved);
  return sheet;
}

/// Such as "optimal 2 a=Ana b=", or "refused: " and the message. Shifts without a person show no
/// names.
inline std::string with_shifts(const std::string& jobs, const std::string& shifts,
                               const SheetOptions& options = {}) try {
  const Rota rota = sheet_of_tables(jobs, shifts, options).rota;
  const Result result = solve_rota(rota);
  std::string text =
      std::string(name_of(result.status)) + (result.value ? " " + result.value->str() : "");
  for (std::size_t j = 0;
       result.schedule && has_people(rota.rules) && j < rota.instance.jobs.size(); ++j) {
    text += " " + rota.instance.jobs[j].id + "=";
    for (const Placement& placement : *result.schedule) {
      if (placement.job == j)
        text += (text.ends_with('=') ? "" : "+") + worker_name(rota, placement.shift);
    }
  }
  return text;
} catch (const InputError& error) {
  return std::string("refused: ") + error.what();
}

inline std::string with_people(const std::string& jobs, const std::string& people = ana,
                               SheetOptions options = {}) {
  options.people = true;
  return with_shifts(jobs, people, options);
}

// 2 March 2026 is a Monday.
inline constexpr const char* early_and_late =
    "job,date,start,end\na,2026-03-02,8:00,9:00\nb,2026-03-02,19:00,20:00\nc,2026-03-03,8:00,9:"
    "00\n";
inline constexpr const char* on_two_days =
    "job,date,start,end\na,2026-03-02,9:00,10:00\nb,2026-03-03,9:00,10:00\n";

/// The best plan, and then whatever is unread.
inline std::string best_with(const std::string& jobs, const std::string& people,
                             SheetOptions options = {}) {
  options.problem = Problem::mscs;
  options.people = true;
  std::string text = with_shifts(jobs, people, options);
  if (text.starts_with("refused")) return text;
  for (const Unread& part : sheet_of_tables(jobs, people, options).notation.unread)
    text += " | " + to_string(part);
  return text;
}

}  // namespace shiftclass::tables
