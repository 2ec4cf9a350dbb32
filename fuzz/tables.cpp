// Two tables are refused, or give a rota that survives JSON and can be reported on.
#include <algorithm>

#include "fuzz/target.hpp"
#include "lib/model/text.hpp"
#include "planner/report/files/files.hpp"
#include "planner/report/page/page.hpp"
#include "planner/report/report.hpp"
#include "planner/tables/spreadsheet.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  const auto files = two_files(bytes);
  // The length chooses the options, so that a file of the corpus is two plain tables.
  tables::SheetOptions options{.people = bytes.size() % 2 == 1};
  if (bytes.size() % 3 == 1) options.gap = tables::Length{15, true};
  if (bytes.size() % 5 == 1) options.time_zone = "Europe/Amsterdam";
  const tables::SheetFiles both{{files.first, "jobs"}, {files.second, "shifts"}};
  auto found = unless_refused([&] { return tables::understand(both, options); });
  if (!found) return;
  // Also one with open questions is saved, and must then be refused as it was.
  const std::string saved = tables::reading_to_json(found->reading);
  const auto reading = unless_refused([&] { return tables::parse_reading(saved, "reading"); });
  expect(reading.has_value(), "a saved reading is refused: " + saved);
  const auto sheet = unless_refused([&] { return found->take_sheet(); });
  if (!sheet) return;
  const Rota& rota = sheet->rota;
  const auto again =
      unless_refused([&] { return tables::understand(both, {}, reading).take_sheet(); });
  expect(again && rota_to_json(again->rota) == rota_to_json(rota),
         "the saved reading gives another rota: " + saved);
  expect(rota_to_json(parse_rota(rota_to_json(rota))) == rota_to_json(rota),
         "the rota changes when it is written");
  if (rota.instance.jobs.size() > 12 || rota.instance.shifts.size() > 100 ||
      std::ranges::any_of(rota.rules.jobs, [](const JobRules& job) { return job.people > 4; }))
    return;
  auto result = unless_refused([&] { return solve_rota(rota); });
  if (!result) return;
  if (result->schedule && rota.instance.jobs.size() < 5 && bytes.size() % 7 == 1)
    unless_refused([&] { return refine(rota, *result, {.balance = true}, {}); });
  const auto explanation = explain(rota, *result, {});
  const Report report{&rota, &*result, &sheet->notation, explanation ? &*explanation : nullptr};
  for (const std::string& output :
       {roster_text(report), assignment_csv(report), gantt_svg(report)}) {
    const std::string one_line = replaced(replaced(replaced(output, "\r\n", ""), "\n", ""),
                                          {&sheet->notation.delimiter, 1}, ",");
    expect(printable(one_line) == one_line, "an output holds a control character");
  }
  const std::string page = roster_page(report);
  expect(replaced(page, "<script", "").size() + (2 * std::string_view("<script").size()) ==
             page.size(),
         "a name has become a script");
  expect(gantt_svg(report).find("<script") == std::string::npos, "a name has become markup");
}
