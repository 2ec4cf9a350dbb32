#include "planner/tables/read/licences.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/read/standing.hpp"

namespace shiftclass::tables {
namespace {

using Names = std::set<std::string>;  // Folded.

constexpr const char* ends_a_name = "\x1F";  // A skill in a heading may hold a comma.

// "The hoist" and "hoisting" both name the hoist.
bool speaks_of(std::string_view text, std::string_view name) {
  const auto spaced = [](std::string_view own) {
    std::string all;
    for (const std::string& word : words_of(own)) all += " " + word;
    return all;
  };
  return (spaced(text) + " ")
             .find(spaced(name) + (name.size() < 5 || has_digit(name) ? " " : "")) !=
         std::string::npos;
}

// Such as "off sick until May".
bool reads_as_a_remark(std::string_view name) {
  return split(name, " ").size() > 3 || name.find(':') != std::string_view::npos;
}

class Skills {
 public:
  explicit Skills(const Tables& tables)
      : of_jobs_(tables.jobs.spelling.get()), of_staff_(tables.staff.spelling.get()) {}

  // The licence for a job with these names. It is shown as the first such job has it.
  std::string add_need(std::string_view list) {
    Names names;
    std::string shown;
    for (const std::string_view name : split(list, ends_a_name)) {
      if (name != "*" && names.insert(folded(name)).second)
        shown += (shown.empty() ? "" : ", ") + std::string(name);
    }
    for (const std::string& need : names) {
      if (!needed_.insert(need).second) continue;
      for (const std::string_view choice : split_at_term(need, *of_jobs_, Term::either)) {
        for (const std::string_view part : split_at_term(choice, *of_jobs_, Term::also, "&+"))
          parts_.emplace(part);
      }
    }
    return names.empty() ? "" : licence_for_.emplace(std::move(names), shown).first->second;
  }

  [[nodiscard]] std::vector<std::string> licences_of(
      const std::vector<std::string_view>& names) const {
    const Names held = held_by(names);
    std::vector<std::string> licences;
    for (const auto& [needs, licence] : licence_for_) {
      if (std::ranges::all_of(needs, [&](const std::string& need) { return holds(held, need); }))
        licences.push_back(licence);
    }
    return licences;
  }

  // As "hoist (expired)" or "kein Spanisch" is: no skill that a job needs, and about one, or a
  // remark.
  [[nodiscard]] bool is_in_doubt(std::string_view name) const {
    constexpr std::size_t most_compared = 500;
    if (name == "*" || name.starts_with('-') || needed_.contains(folded(name))) return false;
    if (parts_.size() > most_compared) return reads_as_a_remark(name);
    return std::ranges::any_of(
        split_at_term(name, *of_staff_, Term::also, "&+"), [&](std::string_view own) {
          return !is_needed(own) && (reads_as_a_remark(own) ||
                                     std::ranges::any_of(parts_, [&](const std::string& part) {
                                       return speaks_of(own, part);
                                     }));
        });
  }

  [[nodiscard]] bool is_needed(std::string_view name) const {
    return needed_.contains(folded(name)) || parts_.contains(folded(name));
  }
  [[nodiscard]] const std::map<Names, std::string>& licences() const { return licence_for_; }

 private:
  // "Moving and handling" is one skill, and "hoist and insulin" two, so that either reading will
  // do.
  [[nodiscard]] bool holds(const Names& held, const std::string& need) const {
    if (held.contains(need)) return true;
    const auto has = [&](std::string_view name) { return held.contains(std::string(name)); };
    return std::ranges::any_of(
        split_at_term(need, *of_jobs_, Term::either), [&](std::string_view choice) {
          return has(choice) ||
                 std::ranges::all_of(split_at_term(choice, *of_jobs_, Term::also, "&+"), has);
        });
  }

  [[nodiscard]] Names held_by(const std::vector<std::string_view>& names) const {
    Names held;
    std::string exceptions;
    for (const std::string_view name : names) {
      if (name.starts_with('-')) exceptions.append(",").append(name);
      held.insert(folded(name));
      if (name.starts_with('-')) continue;
      for (const std::string_view part : split_at_term(name, *of_staff_, Term::also, "&+"))
        held.insert(folded(part));
    }
    if (!held.contains("*")) return held;
    held.clear();
    std::ranges::copy_if(parts_, std::inserter(held, held.end()), [&](const std::string& part) {
      return exceptions.empty() || !speaks_of(exceptions, part);
    });
    return held;
  }

  const Spelling* of_jobs_;
  const Spelling* of_staff_;
  std::map<Names, std::string> licence_for_;
  Names needed_;
  Names parts_;  // Of those, between "and" and "or".
};

// A cell that is more than a plain list gets a caveat with what it was taken to give. Where some of
// its words are left over, or speak of a skill and do not give it, it is unread too.
void tell_doubts(const Table& staff, const Skills& skills, Notation& notation) {
  std::vector<std::string> readings;
  Unread unread{Unread::Kind::word, staff.origin};
  for (const std::size_t k : staff.all(Role::licences)) {
    Names seen;
    for (const TableRow& row : staff.rows) {
      const Cell cell = staff.cell(row, k);
      if (cell.is_blank() || !seen.insert(folded(row.cells[k])).second) continue;
      const std::string& written = row.cells[k];
      const std::vector<std::string_view> names =
          cell.sense == Sense::all ? skill_names("*") : skill_names(cell.text);
      const auto word = staff.columns[k].words->find(folded(written));
      const bool has_word = word != staff.columns[k].words->end();
      const bool is_doubtful = has_word && word->second.is_doubtful;
      if (is_doubtful) {
        const std::vector<std::string> given = skills.licences_of(names);
        readings.push_back(fmt::format("{} gives {}", quote(written),
                                       given.empty() ? "none" : quote(joined(given, 4))));
      }
      const auto is_left_over = [&](std::string_view name) {
        return has_word
                   ? is_doubtful && name != "*" && !name.starts_with('-') && !skills.is_needed(name)
                   : skills.is_in_doubt(name);
      };
      if (std::ranges::any_of(names, is_left_over)) unread.add(row.number, k + 1, written);
    }
  }
  if (!readings.empty() && !skills.licences().empty())
    notation.caveats.push_back(
        fmt::format("Of the skills that jobs need, {}. A plain list with commas leaves no doubt.",
                    joined(readings, 6)));
  if (unread.count > 0) notation.unread.push_back(std::move(unread));
}

// By the folded name of each job that a grid has, the skill that a tick gives.
std::map<std::string, std::string> jobs_in_grid(const Table& staff) {
  std::map<std::string, std::string> skills;
  for (const std::size_t k : staff.all(Role::of_job)) {
    const Column& column = staff.columns[k];
    skills[folded(column.heading)] = column.skill.empty() ? column.heading : column.skill;
  }
  for (std::size_t r = 0; staff.has(Role::can_do) && r < staff.rows.size(); ++r) {
    const std::string_view name = staff.cell(staff.row(r), Role::name).use().text;
    if (!name.empty()) skills[folded(name)] = name;
  }
  return skills;
}

void enter_skills(const Table& table) {
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    if (table.columns[k].role != Role::licences) continue;
    for (const TableRow& row : table.rows) table.cell(row, k).use();
  }
}

}  // namespace

std::vector<std::string_view> skill_names(std::string_view list) {
  return split(list, ",;|/\n\r\x1F");
}

std::string licences_in(const Table& table, const TableRow& row) {
  std::string list;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    const Column& column = table.columns[k];
    if (column.role < Role::licences || column.role > Role::of_job) continue;
    const Cell cell = table.cell(row, k);
    if (column.role != Role::licences) {
      if (cell.is_ticked())
        list.append(column.skill.empty() ? column.heading : column.skill).append(ends_a_name);
    } else if (!cell.is_blank()) {
      for (const std::string_view name : skill_names(cell.sense == Sense::all ? "*" : cell.text))
        list.append(name).append(ends_a_name);
    }
  }
  return list;
}

std::string jobs_ticked(const Table& table, std::size_t column) {
  std::string list;
  for (const TableRow& row : table.rows) {
    if (table.cell(row, column).is_ticked() && standing_of(table, row) == Standing::on)
      list.append(table.cell(row, Role::name).text).append(ends_a_name);
  }
  return list;
}

void add_further_skills(const Tables& tables, const std::vector<TimedRow>& rows,
                        const Workers& workers, Instance& instance) {
  std::map<std::string, std::string> of_worker;
  for (const Table& table : tables.further) {
    for (std::size_t r = 0; table.of_skills && r < table.rows.size(); ++r) {
      if (standing_of(table, table.row(r)) != Standing::on) continue;
      for (const std::string& name : workers.named_by(table, r))
        of_worker[name] += licences_in(table, table.row(r));
    }
  }
  for (std::size_t z = 0; z < rows.size() && !of_worker.empty(); ++z)
    instance.shifts[z].licences.front() += of_worker[workers.name_of(rows[z].row, rows[z].person)];
}

void resolve_licences(const Tables& tables, const std::vector<std::string_view>& names, Rota& rota,
                      Notation& notation, std::vector<std::string>& notes) {
  Instance& instance = rota.instance;
  std::vector<const Table*> of_staff = tables.all();
  std::erase_if(of_staff, [](const Table* table) {
    return table->sheet == Sheet::jobs || table->of_absences;
  });
  std::map<std::string, std::string> in_grid;
  for (const Table* table : of_staff) in_grid.merge(jobs_in_grid(*table));
  std::set<std::string> not_in_grid;
  Skills skills(tables);
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) {
    std::string& licence = instance.jobs[j].licence;
    if (const auto own = in_grid.empty() ? in_grid.end() : in_grid.find(folded(names[j]));
        own != in_grid.end())
      licence += own->second;
    else if (!in_grid.empty())
      not_in_grid.insert(quote(names[j]));
    if (!licence.empty()) licence = skills.add_need(licence);
  }
  for (JobRules& job : rota.rules.jobs) {
    for (CrewSkill& skill : job.crew) skill.licence = skills.add_need(skill.licence);
  }
  if (skills.licences().size() * instance.shifts.size() > limits::fitting_pairs)
    throw InputError("licences times shifts is past the limit on pairs");
  std::map<std::string, std::vector<std::string>> of_list;
  for (Shift& shift : instance.shifts) {
    const auto [entry, is_new] = of_list.try_emplace(shift.licences.front());
    if (is_new) entry->second = skills.licences_of(split(entry->first, ends_a_name));
    shift.licences = entry->second;
  }
  if (!not_in_grid.empty())
    notation.caveats.push_back(fmt::format("No tick says who can do {}, so that anybody may.",
                                           joined({not_in_grid.begin(), not_in_grid.end()}, 6)));
  enter_skills(tables.jobs);
  for (const Table* table : of_staff) {
    // If the jobs have no word on skills, a column of them may be what nobody has understood.
    if (tables.jobs.has(Role::licences) || tables.jobs.has(Role::licence_flag) ||
        tables.jobs.has(Role::crew_skill))
      enter_skills(*table);
    tell_doubts(*table, skills, notation);
  }
  if (std::ranges::any_of(skills.licences(),
                          [](const auto& entry) { return entry.first.size() > 1; }))
    notes.emplace_back(
        "a job that lists several licences needs a shift with all of them; 'A or B' asks for one");
}

}  // namespace shiftclass::tables
