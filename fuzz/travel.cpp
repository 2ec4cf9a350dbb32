// A table of travel is refused, or gives a valid rota.
#include "fuzz/target.hpp"
#include "planner/tables/spreadsheet.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  const tables::SheetFiles files{{"job,start,end,town\na,9:00,10:00,A\nb,10:20,11:00,B\n", "jobs"},
                                 {"name\nAna\n", "staff"},
                                 {},
                                 {std::string(bytes), "travel"}};
  const auto sheet =
      unless_refused([&] { return tables::understand(files, {.people = true}).take_sheet(); });
  if (!sheet) return;
  expect(parse_rota(rota_to_json(sheet->rota)).rules.travel == sheet->rota.rules.travel,
         "the travel changes when it is written");
  expect(!sheet->rota.rules.travel.empty(), "a missing way is taken for none");
}
