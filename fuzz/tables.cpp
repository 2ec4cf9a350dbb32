// Two tables are refused, or give an instance that survives JSON and can be reported on.
#include "fuzz/target.hpp"
#include "lib/model/text.hpp"
#include "planner/report/report.hpp"
#include "planner/tables/spreadsheet.hpp"
#include "shiftclass/io.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  const auto files = two_files(bytes);
  const auto sheet = unless_refused(
      [&] { return tables::read_spreadsheet({files.first, "jobs"}, {files.second, "shifts"}); });
  if (!sheet) return;
  const Instance& instance = sheet->instance;
  expect(parse_instance(to_json(instance)) == AnyInstance(instance),
         "the instance changes when it is written");
  if (instance.jobs.size() > 12) return;
  const auto result = unless_refused([&] { return solve(instance); });
  if (!result) return;
  const auto explanation = explain(instance, *result, {});
  const Report report{&instance, &*result, &sheet->notation, explanation ? &*explanation : nullptr};
  for (const std::string& output :
       {roster_text(report), assignment_csv(report), gantt_svg(report)}) {
    const std::string on_one_line = replaced(replaced(replaced(output, "\r\n", ""), "\n", ""),
                                             {&sheet->notation.delimiter, 1}, ",");
    expect(printable(on_one_line) == on_one_line, "an output holds a control character");
  }
  expect(gantt_svg(report).find("<script") == std::string::npos, "a name has become markup");
}
