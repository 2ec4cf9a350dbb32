// What the tables say and the rota does not is listed, or the tables are refused.
#include <fmt/core.h>

#include "tests/support/tables.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass::tables {
namespace {

std::string unread_of(const std::string& jobs, const std::string& people,
                      SheetOptions options = {}) {
  options.people = true;
  std::string lines;
  for (const Unread& part :
       read_spreadsheet({jobs, "jobs"}, {people, "staff"}, options).notation.unread)
    lines += to_string(part) + "\n";
  return lines;
}

// No list of the reader has such words.
std::string nonsense(verify::Draw& draw) {
  std::string text;
  for (int words = draw.between(1, 4); words > 0; --words) {
    text += text.empty() ? "zq" : " zq";
    for (int letters = draw.between(2, 6); letters > 0; --letters)
      text += static_cast<char>('a' + draw.between(0, 25));
  }
  return text;
}

void put_words_near(Cells& grid, const std::string& words, verify::Draw& draw) {
  const int width = static_cast<int>(grid[0].size());
  const int height = static_cast<int>(grid.size());
  if (draw.percent(50)) {
    std::vector<std::string> row(draw.percent(50) ? 0 : draw.between(0, width));
    row.push_back(words);
    grid.insert(grid.begin() + draw.between(0, height), row);
    return;
  }
  const int column = draw.between(0, width);
  for (std::vector<std::string>& row : grid) row.emplace(row.begin() + column);
  if (draw.percent(70)) grid[0][column] = nonsense(draw);
  grid[draw.between(0, height - 1)][column] = words;
}

TEST(Unread, HasAnyWordsAboveBelowAmongOrBesideTheRowsUnlessTheTableIsRefused) {
  const std::vector<Cells> tables_of_jobs = {
      {{"job", "day", "start", "end"},
       {"a", "Mon", "9:00", "10:00"},
       {"b", "Tue", "9:00", "10:00"}},
      {{"Visit", "Day", "Time"}, {"a", "Mon", "9:00-10:00"}, {"b", "Tue", "11:00-12:00"}}};
  const std::vector<Cells> tables_of_people = {
      {{"name", "from", "to"}, {"Ana", "8:00", "15:00"}, {"Ben", "7:00", "12:00"}},
      {{"Name", "Mon", "Tue"}, {"Ana", "8:00-15:00", "OFF"}, {"Ben", "7:00-12:00", "7:00-12:00"}},
      {{"Name", "Day", "Hours"}, {"Ana", "Mon", "8:00-15:00"}, {"Ben", "Tue", "7:00-12:00"}}};
  int listed = 0;
  for (std::uint64_t k = 0; k < 1000; ++k) {
    verify::Draw draw(8, k);
    Cells jobs = tables_of_jobs[k % 2];
    Cells people = tables_of_people[k % 3];
    ASSERT_EQ(unread_of(csv_of(jobs), csv_of(people)), "");
    const std::string words = nonsense(draw);
    put_words_near(draw.percent(50) ? jobs : people, words, draw);
    std::string lines;
    try {
      lines = unread_of(csv_of(jobs), csv_of(people));
    } catch (const InputError&) {
      continue;
    }
    ++listed;
    EXPECT_THAT(lines, HasSubstr(words)) << csv_of(jobs) << csv_of(people);
  }
  EXPECT_GE(listed, 400);
}

TEST(Unread, AColumnIsOneLineWithItsLongestTexts) {
  std::string people = "name,from,to,notes\n";
  for (int k = 0; k < 40; ++k)
    people += fmt::format("P{},8:00,15:00,{}\n", k,
                          k == 30  ? "rang in with flu"
                          : k < 2  ? "car"
                          : k == 2 ? "bus"
                                   : "u");
  EXPECT_EQ(unread_of(one_job, people),
            "staff, column 4 ('notes'): 'car' (row 2), 'bus' (row 4), 'rang in with flu' (row 32) "
            "and 37 more\n");
  EXPECT_EQ(unread_of(one_job, people, {.ignored = {"notes"}}), "");
}

TEST(Unread, LeavesOutWhatAHeaderOfSeveralRowsUses) {
  const char* job = "job,day,start,duration\n,,,min\na,Mon,9:00,30\n";
  EXPECT_EQ(unread_of(job, ",Mon,,Tue,\nName,Start,End,Start,End\nAna,8:00,12:00,8:00,12:00\n"),
            "");
  EXPECT_EQ(
      unread_of(job, "Ana is ill,Mon,,Tue,\nName,Start,End,Start,End\nAna,8:00,12:00,8:00,12:00\n"),
      "staff, rows that are not part of the table: 'Ana is ill' (row 1)\n");
  const std::string grid = "Name,Mon\nAna,8:00-12:00\n";
  EXPECT_EQ(unread_of(job, "Week commencing 2 March 2026\n" + grid), "");
  EXPECT_THAT(unread_of(job, "Ward 3 is shut in the week commencing 2 March 2026\n" + grid),
              HasSubstr("Ward 3 is shut"));
}

TEST(Unread, HasARowWithOnlyANameUnlessAJobNamesIt) {
  const char* people = "Name,Mon,Tue\nAna,8:00-12:00,OFF\nBen\n";
  EXPECT_THAT(unread_of("job,day,start,end\na,Mon,9:00,10:00\n", people),
              HasSubstr("'Ben' (row 3)"));
  EXPECT_EQ(unread_of("job,day,start,end,assigned\na,Mon,9:00,10:00,Ben\n", people), "");
}

TEST(Unread, HasAStatusThatIsNotKnown) {
  EXPECT_THAT(unread_of(one_job, "name,status\nAna,active\nBen,chory\n"),
              HasSubstr("their rows count: 'chory' (row 3)"));
}

TEST(Unread, HasTheTimestampOfAFormInAnyLanguageAndAnHourIsStillRefused) {
  for (const std::string heading : {"Timestamp", "Zeitstempel", "Horodateur"})
    EXPECT_THAT(unread_of(one_job, heading + ",name\n2026-03-01 10:22:01,Ana\n"),
                HasSubstr(heading));
  EXPECT_THAT(with_people(one_job, "Bis wann,name\n2026-03-01 10:30:00,Ana\n"),
              HasSubstr("holds times"));
}

}  // namespace
}  // namespace shiftclass::tables
