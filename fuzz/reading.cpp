// A reading, which a person may have edited, is refused or survives being saved. With it two
// tables, which follow it after form feeds, are refused or give a rota.
#include "fuzz/target.hpp"
#include "planner/tables/spreadsheet.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  const auto parts = two_files(bytes);
  const auto files = two_files(parts.second);
  const auto reading =
      unless_refused([&] { return tables::parse_reading(parts.first, "reading"); });
  if (!reading) return;
  const std::string saved = tables::reading_to_json(*reading);
  expect(unless_refused([&] {
           return tables::reading_to_json(tables::parse_reading(saved, "saved"));
         }) == saved,
         "a reading changes when it is saved again: " + saved);
  const auto sheet = unless_refused([&] {
    return tables::understand({{files.first, "jobs"}, {files.second, "staff"}}, {}, reading)
        .take_sheet();
  });
  if (!sheet) return;
  const std::string json = rota_to_json(sheet->rota);
  expect(rota_to_json(parse_rota(json)) == json, "the rota changes when it is written");
}
