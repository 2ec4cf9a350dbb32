#include "planner/tables/guess/links.hpp"

#include <set>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/guess/columns.hpp"
#include "planner/tables/guess/contents.hpp"
#include "planner/tables/guess/grids.hpp"
#include "planner/tables/guess/vocabulary.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

void link_assignments(Draft& jobs, const Draft& shifts) {
  const Vocabulary names =
      vocabulary_of(shifts, {Role::name, Role::person, Role::person_id, Role::of_person});
  for (const std::size_t position : jobs.all(Role::assigned)) {
    Candidate& column = jobs.columns[position];
    if (!column.is_weak) continue;
    const bool same_kind = std::ranges::any_of(shifts.columns, [&](const Candidate& other) {
      const bool names_rows =
          other.role == Role::name || other.role == Role::person || other.role == Role::person_id;
      return names_rows && other.word == column.word;
    });
    // "Technician" beside a list of bare names means those, however the names are spelt.
    const bool means_them =
        column.is_staffing && shifts.of_people &&
        std::ranges::any_of(shifts.columns,
                            [](const Candidate& other) {
                              return other.role == Role::person && is_bare_name(other);
                            }) &&
        !most_are(jobs.values(position), looks_numeric);
    if (!same_kind && !means_them && shared_words(vocabulary_of(jobs, position), names) == 0)
      column.role = Role::unused;
  }
}

bool has_sure_licences(const Draft& table) {
  return std::ranges::any_of(table.columns, [](const Candidate& own) {
    return own.role == Role::licences && !own.is_weak;
  });
}

bool is_only_required(const Candidate& column) { return is_among(column.word, "[only required]"); }

// "Role" or "Language" counts if the other table has the same column, or skills with the same
// words.
std::vector<std::size_t> idle_licences(const Draft& table, const Draft& other) {
  std::vector<std::size_t> idle = table.all(Role::licences);
  std::erase_if(idle, [&](std::size_t position) {
    const Candidate& column = table.columns[position];
    if (!column.is_weak) return true;
    const bool is_asked = table.sheet == Sheet::jobs && !is_only_required(column) &&
                          has_word(column.heading, "[asks for]") && other.has(Role::licences);
    const bool has_twin = std::ranges::any_of(other.columns, [&](const Candidate& twin) {
      return twin.role == Role::licences && twin.word.substr(0, 4) == column.word.substr(0, 4);
    });
    const bool is_only_match =
        table.sheet == Sheet::shifts && has_sure_licences(other) && !has_sure_licences(table);
    return is_asked || has_twin || is_only_match ||
           shared_words(vocabulary_of(table, position), vocabulary_of(other, {Role::licences})) > 0;
  });
  return idle;
}

bool is_free_flag(const Draft& table, std::size_t position) {
  return table.columns[position].role == Role::unused &&
         all_are(table.values(position), is_yes_or_no);
}

void link_flags(Draft& jobs, Draft& shifts) {
  std::set<std::string> wanted;  // By a heading that says so.
  for (std::size_t k = 0; k < jobs.columns.size(); ++k) {
    const bool asks = is_free_flag(jobs, k) && has_word(jobs.columns[k].heading, "[flag of need]");
    if (asks || jobs.columns[k].role == Role::licence_flag)
      wanted.insert(skill_of_flag(jobs.columns[k]));
  }
  for (const Candidate& flag : shifts.columns) {
    const auto is_same = [&](const Candidate& own) {
      return own.role == Role::unused && skill_of_flag(own) == skill_of_flag(flag);
    };
    if (has_word(flag.heading, "[flag of ability]") && std::ranges::any_of(jobs.columns, is_same))
      wanted.insert(skill_of_flag(flag));
  }
  Vocabulary held = vocabulary_of(shifts, {Role::licences});
  const Vocabulary needed = vocabulary_of(jobs, {Role::licences});
  for (std::size_t k = 0; k < shifts.columns.size(); ++k) {
    const std::string skill = skill_of_flag(shifts.columns[k]);
    if ((needed.contains(skill) || wanted.contains(skill)) && is_free_flag(shifts, k))
      shifts.columns[k].role = Role::licence_flag;
    if (shifts.columns[k].role == Role::licence_flag) held.insert(skill);
  }
  for (std::size_t k = 0; k < jobs.columns.size(); ++k) {
    if (held.contains(skill_of_flag(jobs.columns[k])) && is_free_flag(jobs, k))
      jobs.columns[k].role = Role::licence_flag;
  }
}

// "Carer ID" beside "Carer" is the same person, and no second one.
void link_numbers(Draft& jobs, const Draft& shifts) {
  const std::vector<std::size_t> assigned = jobs.all(Role::assigned);
  for (const std::size_t k : assigned) {
    Candidate& number = jobs.columns[k];
    const auto is_its_name = [&](std::size_t other) {
      const Candidate& name = jobs.columns[other];
      return !name.is_number && name.set == number.set && name.is_thing == number.is_thing;
    };
    if (number.is_number && !number.given && shifts.has(Role::person_id) &&
        std::ranges::count_if(assigned, is_its_name) == 1)
      number.set_role(Role::assigned_id);
  }
}

}  // namespace

std::string skill_of_flag(const Candidate& column) {
  constexpr std::string_view idle = "[beside a skill]";
  std::string skill;
  for (const std::string_view word : split(column.heading, " _?()/")) {
    if (!is_among(lower_case(word), idle)) skill += (skill.empty() ? "" : " ") + folded(word);
  }
  return skill.empty() ? folded(column.heading) : skill;
}

void link_tables(Draft& jobs, Draft& shifts) {
  link_assignments(jobs, shifts);
  link_numbers(jobs, shifts);
  const std::vector<std::size_t> idle_in_jobs = idle_licences(jobs, shifts);
  for (const std::size_t position : idle_licences(shifts, jobs))
    shifts.columns[position].role = Role::unused;
  for (const std::size_t position : idle_in_jobs) {
    Candidate& column = jobs.columns[position];
    column.role = Role::unused;
    if (is_only_required(column) && !shifts.has(Role::licences) && !jobs.has(Role::required))
      column.role = column.guess = Role::required;
  }
  link_flags(jobs, shifts);
  link_grids(jobs, shifts);
}

void choose_label(Draft& jobs) {
  if (jobs.has(Role::name) || jobs.has(Role::label)) return;
  const std::vector<std::string>& known = word_list("[label]").words;
  std::optional<std::pair<std::size_t, std::size_t>>
      best;  // How well it is known, and its position.
  for (const std::size_t k : jobs.all(Role::unused)) {
    const Candidate& column = jobs.columns[k];
    const Values values = jobs.values(k);
    if (column.given || !column.question.empty() || values.empty()) continue;
    const std::vector<std::string> words = words_of(column.heading);
    const bool is_plain =
        words.size() == 1 || (words.size() == 2 && (is_among(words[1], "[after naming]") ||
                                                    is_among(words[1], "[after numbering]")));
    const std::size_t rank =
        (is_plain ? std::ranges::find(known, words[0]) : known.end()) - known.begin();
    const bool may_be_names = k == 0 && !is_remark(column) && !is_place(column) &&
                              2 * values.size() > std::min<std::size_t>(jobs.rows.size(), 200) &&
                              most_are(values, has_letter) && !most_are(values, is_yes_or_no);
    if ((rank < known.size() || may_be_names) && (!best || rank < best->first)) best = {rank, k};
  }
  if (!best) return;
  jobs.columns[best->second].role = Role::label;
  jobs.columns[best->second].is_doubtful = best->first == known.size();
}

}  // namespace shiftclass::tables
