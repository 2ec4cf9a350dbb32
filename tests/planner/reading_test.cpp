// The laws of a reading, on random rotas, and what a saved one does with next week's tables.
#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "tests/support/tables.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass::tables {
namespace {

// What a column may hold. No two of its texts mean the same.
struct RandomColumn {
  std::string heading;
  std::vector<std::string> texts;
};

struct RandomTable {
  std::vector<RandomColumn> columns;
  Cells rows;  // The header first.
};

RandomTable random_table(std::vector<RandomColumn> columns, const std::vector<std::string>& names,
                         verify::Draw& draw) {
  RandomTable table{std::move(columns), Cells(names.size() + 1)};
  for (const RandomColumn& column : table.columns) {
    table.rows[0].push_back(column.heading);
    for (std::size_t r = 0; r < names.size(); ++r)
      table.rows[r + 1].push_back(
          table.rows[0].size() == 1
              ? names[r]
              : column.texts[draw.between(0, static_cast<int>(column.texts.size()) - 1)]);
  }
  return table;
}

// Each day and each skill has a job that is never changed, so that all that the people's table says
// matters.
std::pair<RandomTable, RandomTable> random_rota(verify::Draw& draw) {
  const std::vector<std::string> hours = {"7:00 to 15:00", "12:00 to 20:00", "Off"};
  std::vector<RandomColumn> jobs = {
      {"Visit", {"x", "y"}}, {"Day", {"Monday", "Tuesday"}}, {"Start", {"8:00", "9:15"}}};
  jobs.push_back(draw.percent(50) ? RandomColumn{"End", {"10:00", "13:30"}}
                                  : RandomColumn{"Duration", {"45 minutes", "2 hours"}});
  jobs.push_back({"Skill", {"hoist", "insulin", "hoist and insulin"}});
  if (draw.percent(50)) jobs.push_back({"Value", {"2", "5"}});
  if (draw.percent(50)) jobs.push_back({"Required", {"Yes", "No"}});
  if (draw.percent(50)) jobs.push_back({"Allowed", {"Ana", "Ben", "Anybody"}});
  if (draw.percent(50)) jobs.push_back({"Staff needed", {"1", "2"}});
  std::vector<RandomColumn> people = {{"Name", {"Cy", "Di"}}};
  const int layout = draw.between(0, 2);
  if (layout == 0)
    people.insert(people.end(), {{"Monday", hours}, {"Tuesday", {hours[0], hours[1]}}});
  if (layout == 1)
    people.insert(
        people.end(),
        {{"Day", {"Monday", "Tuesday"}}, {"Start", {"7:00", "8:30"}}, {"End", {"15:00", "20:00"}}});
  if (layout == 2)
    people.insert(
        people.end(),
        {{"Hours", {hours[0], hours[1]}}, {"Monday", {"Yes", "No"}}, {"Tuesday", {"Yes"}}});
  people.push_back({"Skills", {"hoist", "insulin", "hoist|insulin"}});
  RandomTable of_jobs = random_table(jobs, {"p", "q", "r", "s"}, draw);
  of_jobs.rows[1][1] = "Monday", of_jobs.rows[1][4] = "hoist";
  of_jobs.rows[2][1] = "Tuesday", of_jobs.rows[2][4] = "insulin";
  return {std::move(of_jobs), random_table(people, {"Ana", "Ben"}, draw)};
}

const SheetOptions& options_of_laws() {
  static const SheetOptions options{.problem = Problem::mscs, .people = true};
  return options;
}

std::string rota_by(const std::string& jobs, const std::string& people, const std::string& reading,
                    const SheetOptions& options = {}) try {
  return rota_to_json(
      understand({{jobs, "jobs"}, {people, "staff"}}, options, parse_reading(reading, "reading"))
          .take_sheet()
          .rota);
} catch (const InputError& error) {
  return std::string("refused: ") + error.what();
}

std::string reading_for(const std::string& jobs, const std::string& people,
                        const SheetOptions& options = options_of_laws()) {
  return reading_to_json(understand({{jobs, "jobs"}, {people, "staff"}}, options).reading);
}

TEST(ReadingLaws, AChangeToACellThatIsUsedChangesTheRota) {
  int changed = 0;
  for (std::uint64_t k = 0; k < 300; ++k) {
    verify::Draw draw(21, k);
    auto [jobs, people] = random_rota(draw);
    const Spreadsheet before = read_spreadsheet({csv_of(jobs.rows), "jobs"},
                                                {csv_of(people.rows), "staff"}, options_of_laws());
    ASSERT_TRUE(before.notation.unread.empty()) << to_string(before.notation.unread[0]);
    const bool is_a_job = draw.percent(50);
    RandomTable& table = is_a_job ? jobs : people;
    const int column = draw.between(0, static_cast<int>(table.columns.size()) - 1);
    const std::vector<std::string>& texts = table.columns[column].texts;
    std::string& cell = table.rows[draw.between(1, 2) + (is_a_job ? 2 : 0)][column];
    const std::string& other = texts[draw.between(0, static_cast<int>(texts.size()) - 1)];
    if (std::exchange(cell, other) == other) continue;
    try {
      const Rota after = read_spreadsheet({csv_of(jobs.rows), "jobs"},
                                          {csv_of(people.rows), "staff"}, options_of_laws())
                             .rota;
      EXPECT_NE(rota_to_json(after), rota_to_json(before.rota))
          << csv_of(jobs.rows) << csv_of(people.rows);
      ++changed;
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(),
                  HasSubstr("is not in staff"));  // A job names somebody who was renamed.
    }
  }
  EXPECT_GE(changed, 100);
}

// Into a language that no list and no CLDR has. A skill's name is data, and stays.
std::string translated(std::string text, std::uint64_t seed, bool is_a_reading) {
  verify::Draw draw(22, seed);
  for (const std::string word :
       {"Visit",    "Day",     "Start",        "End",  "Duration", "Skills", "Skill",   "Value",
        "Required", "Allowed", "Staff needed", "Name", "Hours",    "Monday", "Tuesday", "Yes",
        "No",       "Off",     "Anybody",      "to",   "minutes",  "hours"}) {
    std::string foreign = "ж";
    for (int letters = 0; letters < 7; ++letters)
      foreign += static_cast<char>('a' + draw.between(0, 25));
    // A term stands after a space in a cell, and in a list of its own in the reading.
    const bool is_a_term = word[0] >= 'a';
    const char* place = is_a_reading ? (is_a_term ? R"(["{}"])" : R"("{}")")
                        : is_a_term  ? " {}"
                                     : "{}";
    text = replaced(text, replaced(place, "{}", word), replaced(place, "{}", foreign));
    if (is_a_reading && word.ends_with("day"))
      text = replaced(text, R"("spelling": {)",
                      fmt::format(R"("spelling": {{"{}": ["{}"], )", word.substr(0, 3), foreign));
  }
  return text;
}

TEST(ReadingLaws, TablesThatAreTranslatedWithTheirReadingGiveTheSameRota) {
  for (std::uint64_t k = 0; k < 100; ++k) {
    verify::Draw draw(23, k);
    const auto [of_jobs, of_people] = random_rota(draw);
    const auto [jobs, people] = std::pair(csv_of(of_jobs.rows), csv_of(of_people.rows));
    const std::string reading = reading_for(jobs, people);
    const std::string rota = rota_by(jobs, people, reading);
    ASSERT_THAT(rota, testing::StartsWith("{"));
    EXPECT_EQ(rota_by(translated(jobs, k, false), translated(people, k, false),
                      translated(reading, k, true)),
              rota)
        << translated(reading, k, true);
    EXPECT_THAT(rota_by(translated(jobs, k, false), translated(people, k, false), reading),
                testing::StartsWith("refused"));
  }
}

// read_rota is in a layer that cannot include guess/, which tests/layers holds it to.
TEST(ReadingLaws, ASavedReadingGivesTheSameRotaWithNoGuess) {
  for (std::uint64_t k = 0; k < 100; ++k) {
    verify::Draw draw(24, k);
    const auto [of_jobs, of_people] = random_rota(draw);
    const SheetFiles given{{csv_of(of_jobs.rows), "jobs"}, {csv_of(of_people.rows), "staff"}};
    Understanding guessed = understand(given, options_of_laws());
    std::vector<std::string> notes;
    const TableFiles files{std::make_shared<TableFile>(given.jobs, "", notes),
                           std::make_shared<TableFile>(given.staff, "", notes)};
    Questions questions;
    const std::optional<Spreadsheet> sheet =
        read_rota(files, parse_reading(reading_to_json(guessed.reading), "reading"), questions);
    EXPECT_EQ(questions.text(), "");
    EXPECT_EQ(rota_to_json(sheet.value_or(Spreadsheet{}).rota),
              rota_to_json(guessed.take_sheet().rota));
  }
}

constexpr const char* this_week = "job,date,start,end\na,2026-03-02,9:00,10:00\n";
constexpr const char* next_week = "job,date,start,end\na,2026-03-09,9:00,10:00\n";
constexpr const char* dated_grid = "Name,Status,2026-03-02,2026-03-03\nAna,active,8:00-16:00,OFF\n";

TEST(SavedReading, FitsOtherDatesAndColumnsThatHaveMoved) {
  const char* people =
      "Rota for March\nStatus,Name,2026-03-09,2026-03-10,2026-03-11\nactive,Ben,8:00-16:00,OFF,\n";
  EXPECT_EQ(rota_by(next_week, people, reading_for(this_week, dated_grid)),
            rota_by(next_week, people, reading_for(next_week, people)));
  EXPECT_THAT(rota_by(next_week, people, reading_for(this_week, dated_grid)),
              HasSubstr("Ben 2026-03-09"));
}

TEST(SavedReading, StopsAtWhateverIsNewThoughAGuessWouldKnowIt) {
  const std::string reading = reading_for(this_week, dated_grid);
  for (const auto& [people, complaint] :
       {std::pair{"Name,Status,Skills,2026-03-09\nAna,active,hoist,8:00-16:00\n",
                  "('Skills'): is a column that the reading does not have"},
        {"Name,Status,2026-03-09\nAna,sick,8:00-16:00\n",
         "'sick' is a status that the reading does not have"},
        {"Name,Status,2026-03-09\nAna,active,holiday\n", "--word 'holiday=MEANING'"},
        {"Employee,Status,2026-03-09\nAna,active,8:00-16:00\n", "lacks 'Name'"}})
    EXPECT_THAT(rota_by(next_week, people, reading), HasSubstr(complaint));
  EXPECT_THAT(rota_by(next_week, "Name,Status,Notes,2026-03-09\nAna,sick,flu,8:00-16:00\n", reading,
                      {.ignored = {"Notes"}, .words = {"sick=off"}}),
              HasSubstr(R"("absent")"));
}

TEST(SavedReading, HoldsAGuessedUnitOnlyForNumbersLikeThoseThatShowedIt) {
  EXPECT_THAT(
      rota_by("job,start,end\na,9.30,10.30\n", ana, reading_for("job,start,end\na,9,10\n", ana)),
      HasSubstr("--times"));
  EXPECT_THAT(rota_by("job,start,duration\na,9:00,2\n", ana,
                      reading_for("job,start,duration\na,9:00,30\n", ana)),
              HasSubstr("or =hours"));
  SheetOptions options = options_of_laws();
  options.early_end_is_afternoon = true;
  const char* early = "name,hours\nAna,6-2\nBen,2-10\n";
  EXPECT_EQ(rota_by(one_job, early, reading_for(one_job, "name,hours\nAna,9-5\n", options)),
            rota_by(one_job, early, reading_for(one_job, early, options)));
}

TEST(SavedReading, AnOpenQuestionStopsItUntilTheRoleIsSet) {
  const char* people = "Name,Contracted\nAna,4\n";
  const std::string reading = reading_for(one_job, people);
  EXPECT_THAT(rota_by(one_job, people, reading), HasSubstr("a limit on hours"));
  EXPECT_THAT(rota_by(one_job, people, replaced(reading, R"("role": "?")", R"("role": "ignore")")),
              testing::StartsWith("{"));
}

TEST(SavedReading, ASlipOfThePenIsRefusedWithItsPlace) {
  const std::string reading = reading_for(one_job, ana);
  for (const auto& [right, wrong, complaint] :
       {std::tuple{R"("start")", R"("strat")", "'strat' is not one of the roles"},
        {R"("guessed": true)", R"("gessed": true)", "is not one of the keys"},
        {R"("format": 1)", R"("format": 2)", "format"}})
    EXPECT_THAT(rota_by(one_job, ana, replaced(reading, right, wrong)),
                testing::AllOf(testing::StartsWith("refused: reading"), HasSubstr(complaint)));
}

TEST(Questions, AreAllAskedAtOnce) {
  const Understanding found =
      understand({{"job,date,start,end,deadline\na,01/02/2026,9:00,10:00,11:00\n", "jobs"},
                  {"Name,Mon,Tue,Contracted\nAna,E,9-5,8\n", "staff"}},
                 {.people = true});
  EXPECT_THAT(found.questions.all(),
              testing::UnorderedElementsAre(HasSubstr("--date-order"), HasSubstr("'deadline'"),
                                            HasSubstr("'E=MEANING'"), HasSubstr("--early-end"),
                                            HasSubstr("'Contracted'")));
}

}  // namespace
}  // namespace shiftclass::tables
