// Writes the names of days and months in each language of CLDR as C++, for
// planner/tables/formats/cldr.hpp. CMake runs it once, so that the command need not load ICU, which
// would take longer than a small solve.
#include <array>
#include <fstream>
#include <map>
#include <set>
#include <string>

#include <unicode/udat.h>
#include <unicode/uloc.h>
#include <unicode/unorm2.h>
#include <unicode/ustring.h>

namespace {

struct Kind {
  UDateFormatSymbolType symbols;
  char letter;  // A capital for a full name.
};

constexpr std::array<Kind, 10> kinds = {{{UDAT_WEEKDAYS, 'D'},
                                         {UDAT_STANDALONE_WEEKDAYS, 'D'},
                                         {UDAT_SHORT_WEEKDAYS, 'd'},
                                         {UDAT_STANDALONE_SHORT_WEEKDAYS, 'd'},
                                         {UDAT_SHORTER_WEEKDAYS, 'd'},
                                         {UDAT_STANDALONE_SHORTER_WEEKDAYS, 'd'},
                                         {UDAT_MONTHS, 'M'},
                                         {UDAT_STANDALONE_MONTHS, 'M'},
                                         {UDAT_SHORT_MONTHS, 'm'},
                                         {UDAT_STANDALONE_SHORT_MONTHS, 'm'}}};

// In lower case, and without a last full stop. Empty if it is not made of letters.
std::string name_in(const UDateFormat* format, UDateFormatSymbolType symbols, int index) {
  UErrorCode status = U_ZERO_ERROR;
  std::array<UChar, 200> written{};
  std::array<UChar, 200> folded{};
  std::array<char, 800> bytes{};
  udat_getSymbols(format, symbols, index, written.data(), written.size() - 1, &status);
  const UNormalizer2* folding = unorm2_getNFKCCasefoldInstance(&status);
  unorm2_normalize(folding, written.data(), -1, folded.data(), folded.size() - 1, &status);
  u_strToUTF8(bytes.data(), bytes.size() - 1, nullptr, folded.data(), -1, &status);
  std::string name = U_SUCCESS(status) != 0 ? bytes.data() : "";
  if (name.ends_with('.')) name.pop_back();
  return name.find_first_of("0123456789.\"\\?") == std::string::npos ? name : "";
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 2) return 2;
  std::map<std::string, std::string> meanings;  // By name.
  for (int k = 0; k < uloc_countAvailable(); ++k) {
    const std::string language = uloc_getAvailable(k);
    if (language.find('_') != std::string::npos && language != "sr_Latn") continue;
    UErrorCode status = U_ZERO_ERROR;
    UDateFormat* format =
        udat_open(UDAT_NONE, UDAT_FULL, (language + "@calendar=gregorian").c_str(), u"UTC", -1,
                  nullptr, 0, &status);
    if (U_FAILURE(status) != 0) return 1;
    std::set<std::pair<std::string, bool>> seen;
    for (const auto& [symbols, letter] : kinds) {
      const bool is_day = letter == 'D' || letter == 'd';
      for (int number = 1; number <= (is_day ? 7 : 12); ++number) {
        // ICU has Sunday as 1, and January as 0.
        const std::string name = name_in(format, symbols, is_day ? (number % 7) + 1 : number - 1);
        if (name.empty() || !seen.emplace(name, is_day).second) continue;
        meanings[name].append(" ").append(language).append(":").append(1, letter).append(
            std::to_string(number));
      }
    }
    udat_close(format);
  }
  std::ofstream out(arguments[1]);
  out << "// Made by cmake/cldr_names.cpp from Unicode's CLDR. Copyright Unicode, Inc., under the "
         "Unicode License.\n"
         "#include \"planner/tables/formats/cldr.hpp\"\n"
         "#pragma GCC diagnostic ignored \"-Woverlength-strings\"\n"
         "constexpr char cldr_text[] =\n";
  for (const auto& [name, list] : meanings) out << '"' << name << "\\t" << list << "\\n\"\n";
  out << ";\nconst std::string_view shiftclass::tables::cldr_lines(cldr_text, sizeof cldr_text - "
         "1);\n";
  return out.flush() && !meanings.empty() ? 0 : 1;
}
