// A workbook is refused, or read. Random bytes are hardly ever a ZIP archive, so that the input is
// also taken as the XML of a sheet, the strings and the styles, between form feeds, and packed
// here. The last two also stand for the sheet's comments and its drawing.
#include <zlib.h>

#include "fuzz/target.hpp"
#include "planner/tables/spreadsheet.hpp"

namespace {

std::string little_endian(std::size_t number, int bytes) {
  std::string text;
  for (; bytes > 0; --bytes, number >>= 8) text += static_cast<char>(number & 0xFF);
  return text;
}

// With no compression.
std::string archive_of(const std::vector<std::pair<std::string, std::string>>& files) {
  std::string entries;
  std::string directory;
  for (const auto& [name, content] : files) {
    const auto sum = crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size());
    const std::string common = little_endian(20, 10) + little_endian(sum, 4) +
                               little_endian(content.size(), 4) + little_endian(content.size(), 4) +
                               little_endian(name.size(), 4);
    directory.append("PK\1\2")
        .append(little_endian(20, 2))
        .append(common)
        .append(little_endian(0, 10))
        .append(little_endian(entries.size(), 4))
        .append(name);
    entries.append("PK\3\4").append(common).append(name).append(content);
  }
  return entries + directory + "PK\5\6" + little_endian(0, 4) + little_endian(files.size(), 2) +
         little_endian(files.size(), 2) + little_endian(directory.size(), 4) +
         little_endian(entries.size(), 6);
}

std::string workbook_of(std::string_view bytes) {
  const auto [sheet, rest] = shiftclass::two_files(bytes);
  const auto [strings, styles] = shiftclass::two_files(rest);
  return archive_of(
      {{"_rels/.rels", R"(<r><Relationship Id="1" Type="officeDocument" Target="book.xml"/></r>)"},
       {"book.xml", R"(<w><sheet name="jobs" id="1"/></w>)"},
       {"_rels/book.xml.rels", R"(<r><Relationship Id="1" Type="worksheet" Target="sheet"/>
                      <Relationship Id="2" Type="sharedStrings" Target="strings"/>
                      <Relationship Id="3" Type="styles" Target="styles"/></r>)"},
       {"_rels/sheet.rels", R"(<r><Relationship Id="1" Type="comments" Target="strings"/>
                      <Relationship Id="2" Type="drawing" Target="styles"/></r>)"},
       {"sheet", sheet},
       {"strings", strings.empty() ? "<sst/>" : strings},
       {"styles", styles.empty() ? "<s/>" : styles}});
}

}  // namespace

void shiftclass::fuzz(std::string_view bytes) {
  const std::string workbook = bytes.starts_with("PK") ? std::string(bytes) : workbook_of(bytes);
  const auto sheet = unless_refused([&] {
    return tables::read_spreadsheet({workbook, "jobs"}, {"name\nAna", "people"}, {.people = true});
  });
  if (!sheet) return;
  const std::string json = rota_to_json(sheet->rota);
  expect(rota_to_json(parse_rota(json)) == json, "the rota changes when it is written");
}
