#include "planner/tables/columns/headings.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <tuple>
#include <unordered_map>

#include "lib/model/text.hpp"
#include "planner/tables/times/days.hpp"
#include "planner/tables/times/lengths.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

enum Trait : std::uint8_t { plain = 0, staffing = 1, weak = 2, thing = 4 };

struct Headings {
  Role role;
  std::optional<Sheet> only_in;
  std::string_view names;  // Squeezed, the better ones first.
  int traits = plain;
};

using enum Sheet;

constexpr std::string_view humans =
    "person employee worker staffmember teammember crewmember member colleague who resource carer "
    "caregiver careworker "
    "nurse doctor physician clinician therapist driver engineer technician mechanic inspector "
    "teacher tutor instructor "
    "volunteer agent guide cleaner operator pilot officer guard assistant interpreter referee "
    "steward midwife paramedic invigilator host chef waiter trainer examiner surgeon dentist "
    "physio stylist installer plumber electrician surveyor courier chauffeur lifeguard medewerker "
    "mitarbeiter employé empleado";
constexpr std::string_view things =
    "room gate stand vehicle bus van truck car taxi ambulance aircraft tail registration bay dock "
    "berth court "
    "theatre theater platform machine venue desk bed apartment cottage cabin listing property "
    "table studio lab hall pitch raum zimmer kamer salle";
constexpr std::string_view groups =
    "engineers people staff workers persons employees technicians mechanics carers caregivers "
    "nurses drivers doctors "
    "hcas midwives teachers volunteers agents cleaners operators officers guards personnel "
    "resources";

// Where a word stands twice for one sheet, the first counts.
constexpr auto known = std::to_array<Headings>({
    {Role::name, jobs,
     "id job task inspection name activity flight title subject summary event booking reservation "
     "trip visit appointment "
     "ref reference confirmation order workorder ticket lesson class course meeting session "
     "service call callsign tour "
     "run journey client patient guest customer serviceuser resident description label naam taak "
     "aufgabe auftrag tâche tarea"},
    {Role::name, shifts,
     "id shift name crew team shiftnumber shiftno duty dutynumber title description label naam nom "
     "nombre dienst schicht"},
    {Role::start,
     {},
     "start begin starts begins beginning starting arrival from in checkin arrive arrives arr sta "
     "eta pickup open opens "
     "opening clockin signon bookon inblock onchocks chockson dtstart beginn anfang von van vanaf "
     "starttijd begintijd startzeit "
     "début debut inicio"},
    {Role::finish,
     {},
     "finish end finishes ends ending departure to until till stop due out checkout depart departs "
     "dep std etd dropoff "
     "return close closes closing clockout signoff bookoff offblock offchocks chocksoff dtend ende "
     "bis tot eind einde eindtijd endzeit "
     "fin"},
    {Role::start, {}, "time datetime dateandtime when slot timeslot", weak},
    {Role::date,
     {},
     "startdate begindate arrivaldate fromdate checkindate pickupdate datestart datefrom firstday "
     "startday validfrom "
     "effectivefrom date dates workdate servicedate datum fecha"},
    {Role::end_date,
     {},
     "finishdate enddate departuredate todate checkoutdate returndate dropoffdate untildate "
     "dateend dateto endday"},
    {Role::last_day, {}, "lastday validto validuntil effectiveto repeatuntil"},
    {Role::days,
     {},
     "day days weekday weekdays dayofweek daysofweek dayoftheweek dow workdays runson "
     "daysofoperation operatingdays dag tag "
     "wochentag jour"},
    {Role::week, {}, "weekof weekcommencing weekstarting weekbeginning weekstart wc"},
    {Role::duration,
     {},
     "duration length dur groundtime minutes mins min hours hrs nights lengthofstay duur dauer "
     "durée"},
    {Role::all_day, {}, "allday alldayevent"},
    {Role::value, jobs, "value weight profit score worth revenue earnings points"},
    {Role::priority, jobs,
     "priority importance prio urgency rank ranking severity criticality rag moscow triage pri "
     "prioriteit priorität"},
    {Role::person, shifts, "firstname forename givenname fullname"},
    {Role::surname, shifts, "lastname surname familyname"},
    {Role::person, shifts, humans},
    {Role::person, shifts, things, thing},
    {Role::person_id, shifts, "badge payroll emp", weak},
    {Role::count, shifts, "machines count headcount staffing crewsize teamsize"},
    {Role::count, shifts, groups, staffing},
    {Role::count, shifts, "rooms gates vehicles buses vans trucks", staffing | thing},
    {Role::count, shifts, "fte capacity available size quantity qty number n max maximum limit",
     weak},
    {Role::cost, shifts, "cost costs price wage wages pay rate salary payrate fee"},
    {Role::licences,
     {},
     "licence licences license licenses skill skills qualification qualifications certification "
     "certifications rating "
     "ratings requires skillset competency competencies competence certificate certificates certs "
     "quals typerating "
     "requirement requirements needs"},
    {Role::licences,
     {},
     "role roles position profession specialty speciality language languages equipment features "
     "training",
     weak},
    {Role::assigned, jobs,
     "assigned assignedto assignee assignees allocated allocatedto pinned pinnedto preassigned "
     "preassignedto fixedto "
     "lockedto doneby mustbedoneby"},
    {Role::allowed, jobs,
     "allowed eligible permitted qualified approved authorised authorized candidates only onlyby "
     "whocan whocandoit "
     "whocando canbedoneby cando canuse suitable compatible possible restrictedto limitedto "
     "allowedfor"},
    {Role::required, jobs,
     "required mandatory must mustdo mustbedone mustrun essential compulsory critical obligatory"},
    {Role::optional, jobs, "optional droppable candrop canbedropped canskip"},
    {Role::crew, jobs,
     "headcount staffing crewsize teamsize manpower doubleup doublehanded machines needed"},
    {Role::crew, jobs, groups, staffing},
    {Role::crew, jobs, "crew rooms gates vehicles buses vans trucks", staffing},
    {Role::assigned, jobs, humans, weak | staffing},
    {Role::assigned, jobs, things, weak | thing},
    {Role::assigned, jobs, "shift team owner responsible", weak},
    {Role::status, {}, "status active availability"},
    {Role::cancelled,
     {},
     "cancelled canceled inactive sick absent onleave off outofservice outoforder noshow "
     "suspended"},
});

struct Entry {
  const Headings* headings;
  std::size_t rank;
};

const Entry* look_up(const std::string& word, Sheet sheet) {
  static const auto index = [] {
    std::array<std::unordered_map<std::string, Entry>, 2> made;
    std::size_t rank = 0;
    for (const Headings& headings : known) {
      for (const std::string_view name : split(headings.names, " ")) {
        ++rank;
        for (const Sheet own : {jobs, shifts}) {
          if (headings.only_in.value_or(own) == own)
            made.at(own == jobs ? 0 : 1).emplace(name, Entry{&headings, rank});
        }
      }
    }
    return made;
  }();
  const auto& words = index.at(sheet == jobs ? 0 : 1);
  const auto found = words.find(word);
  return found == words.end() ? nullptr : &found->second;
}

// Words that add nothing to some roles, as in "Shift start time" or "Number of staff".
enum class Affix : std::uint8_t { any, work, amount, naming, numbering, timing, unit, pay, level };

struct Affixes {
  Affix affix;
  std::string_view fronts;
  std::string_view backs;
};

constexpr auto affixes = std::to_array<Affixes>({
    {Affix::any,
     "shift planned scheduled sched expected estimated available availability duty required "
     "requires needs is",
     "available required needed"},
    {Affix::work,
     "job task inspection visit trip booking event appointment flight meeting lesson session call "
     "working work",
     ""},
    {Affix::amount, "numberof noof nrof howmany of num no maximum max minimum min", "count"},
    {Affix::naming, "", "name names code"},
    {Affix::numbering, "", "id no nr number num ref reference"},
    {Affix::timing, "local time", "datetime timestamp ts time times at utc local"},
    {Affix::unit, "", "minutes mins min hours hrs hour inminutes inhours"},
    {Affix::pay, "hourly",
     "perhour perperson perengineer perworker permachine perhead pershift perday eur usd gbp"},
    {Affix::level, "", "level"},
});

struct Reading {
  std::string word;
  std::bitset<affixes.size()> lost{};

  [[nodiscard]] bool has_lost(Affix affix) const { return lost[static_cast<std::size_t>(affix)]; }
};

// The heading as it is, and then with less and less of it.
std::vector<Reading> readings_of(std::string word) {
  static const auto words = [] {
    std::vector<std::tuple<std::string_view, bool, Affix>>
        made;  // With whether it stands in front.
    for (const auto& [affix, fronts, backs] : affixes) {
      for (const std::string_view back : split(backs, " ")) made.emplace_back(back, false, affix);
      for (const std::string_view front : split(fronts, " ")) made.emplace_back(front, true, affix);
    }
    return made;
  }();
  std::vector<Reading> all = {{std::move(word)}};
  for (std::size_t i = 0; i < all.size() && all.size() < 40; ++i) {
    const Reading whole = all[i];
    for (const auto& [part, in_front, affix] : words) {
      if (whole.word == part ||
          !(in_front ? whole.word.starts_with(part) : whole.word.ends_with(part)))
        continue;
      all.push_back({whole.word.substr(in_front ? part.size() : 0, whole.word.size() - part.size()),
                     whole.lost});
      all.back().lost.set(static_cast<std::size_t>(affix));
    }
  }
  return all;
}

bool allows_losses(Role role, const Reading& reading) {
  const bool is_time = role >= Role::start && role <= Role::days;
  return (!reading.has_lost(Affix::timing) || is_time) &&
         (!reading.has_lost(Affix::unit) || is_time || role == Role::cost) &&
         (!reading.has_lost(Affix::pay) || role == Role::cost || role == Role::value) &&
         (!reading.has_lost(Affix::work) || role != Role::count) &&
         (!reading.has_lost(Affix::level) || role == Role::priority || role == Role::licences ||
          reading.word == "staffing");
}

// False if what the reading has lost changes its meaning, as the "max" of "Max hours" does.
bool take_reading(Column& column, const Reading& reading, const Entry& entry, Sheet sheet) {
  const auto& [role, only_in, names, traits] = *entry.headings;
  if (!allows_losses(role, reading)) return false;
  const bool identifies = reading.has_lost(Affix::naming) || reading.has_lost(Affix::numbering);
  const bool is_who = role == Role::person || role == Role::person_id || role == Role::assigned ||
                      (traits & staffing) != 0;
  const bool counts = role == Role::count || role == Role::crew;
  if (identifies && !is_who && role != Role::name && role != Role::licences &&
      role != Role::allowed)
    return false;
  if (reading.has_lost(Affix::amount) &&
      (identifies || !(counts || is_who || role == Role::duration)))
    return false;
  if (reading.has_lost(Affix::amount) && role == Role::duration &&
      !has_word(column.heading, " of no number num "))
    return false;
  column.guess =
      reading.has_lost(Affix::amount) && is_who ? (sheet == jobs ? Role::crew : Role::count) : role;
  column.word = reading.word;
  column.is_staffing = (traits & staffing) != 0 && !identifies && !reading.has_lost(Affix::amount);
  column.is_weak = (traits & weak) != 0 && (column.guess == role || !is_who);
  column.is_thing = (traits & thing) != 0;
  if (identifies && is_who) {
    column.guess = sheet == jobs                        ? Role::assigned
                   : reading.has_lost(Affix::numbering) ? Role::person_id
                                                        : Role::person;
    column.is_weak = sheet == jobs && (column.is_weak || role != Role::assigned);
  }
  return true;
}

bool guess_from(Column& column, const std::vector<std::string>& words, Sheet sheet) {
  std::string whole;
  for (const std::string& word : words) whole += word;
  // Of "staff required" and "staff available", the second is what there is.
  std::size_t distance =
      sheet == shifts && (whole.ends_with("required") || whole.ends_with("needed")) ? 90 : 0;
  for (const Reading& reading : readings_of(whole)) {
    const Entry* entry = look_up(reading.word, sheet);
    if (entry != nullptr && take_reading(column, reading, *entry, sheet)) {
      column.rank = (200 * entry->rank) + ++distance;
      return true;
    }
    ++distance;
  }
  return false;
}

// "Lunch from", "Break 2 end", "Break (min)".
bool guess_break(Column& column, std::vector<std::string> words) {
  constexpr std::string_view breaks =
      " break breaks lunch meal pause pauze dinner unavailable lunchbreak mealbreak ";
  const auto kind =
      std::ranges::find_if(words, [&](const std::string& word) { return is_among(word, breaks); });
  if (kind == words.end()) return false;
  column.set += *kind;
  std::erase_if(words, [&](const std::string& word) {
    return is_among(word, breaks) || is_among(word, " fixed paid unpaid at ");
  });
  // One goes out to lunch, and comes back in.
  if (words.size() == 1 && is_among(words[0], " in out "))
    words[0] = words[0] == "in" ? "end" : "start";
  Column rest;
  if (!words.empty() && !guess_from(rest, words, shifts) &&
      words != std::vector<std::string>{"times"})
    return false;
  if (words.empty() || rest.is_weak || rest.guess == Role::unused) column.guess = Role::break_times;
  if (rest.guess == Role::start && !rest.is_weak) column.guess = Role::break_start;
  if (rest.guess == Role::finish) column.guess = Role::break_end;
  if (rest.guess == Role::duration) column.guess = Role::break_length;
  return column.guess != Role::unused;
}

// "Mon", "2026-03-02", "Mon start".
bool guess_day(Column& column) {
  const std::string_view heading = column.heading;
  if (is_day_heading(heading)) {
    column.guess = Role::of_day;
    column.day = heading;
    return true;
  }
  for (std::size_t at = heading.find_first_of(" _\n"); at != std::string_view::npos;
       at = heading.find_first_of(" _\n", at + 1)) {
    for (const auto& [day, rest] : {std::pair{heading.substr(0, at), heading.substr(at + 1)},
                                    {heading.substr(at + 1), heading.substr(0, at)}}) {
      Column own;
      if (is_day_heading(day) && is_part_of_day(lower_case(rest))) {
        column.guess = Role::of_day;
        column.word = lower_case(rest);
        column.day = day;
        return true;
      }
      if (!is_day_heading(day) || !guess_from(own, words_of(rest), shifts)) continue;
      const bool is_end = !own.is_weak && (own.guess == Role::start || own.guess == Role::finish);
      if (!is_end && !is_among(own.word, " hours time shift availability available ")) continue;
      column.guess = is_end ? own.guess : Role::of_day;
      column.set = column.day = day;
      return true;
    }
  }
  return false;
}

// "Cost per hour" is, and "Cost (8 hours)" is not.
bool is_hourly(const std::string& heading) {
  const std::vector<std::string> words = words_of(replaced(heading, "/", " per "));
  for (std::size_t k = 0; k < words.size(); ++k) {
    if (is_among(words[k], " hourly ph perhour ")) return true;
    if (is_among(words[k], " hour hr h ") &&
        (k == 0 || !has_digit(words[k - 1]) || words[k - 1] == "1"))
      return true;
  }
  return false;
}

void guess(Column& column, Sheet sheet) {
  if (column.heading.size() > 100 || guess_day(column)) return;
  // What follows a bracket, a colon or an equals sign explains the heading.
  std::string core = column.heading.substr(0, column.heading.find_first_of("([:=", 1));
  for (const std::string_view currency : {"\u20AC", "\u00A3"}) core = replaced(core, currency, "");
  std::vector<std::string> words = words_of(replaced(core, "#", " no "));
  const auto number = std::ranges::find_if(
      words, [](const std::string& word) { return word.size() == 1 && has_digit(word); });
  if (number != words.end() && words.size() > 1) {
    if (*number != "1") column.set = *number;
    words.erase(number);
  }
  if (sheet == shifts && guess_break(column, words)) return;
  if (guess_from(column, words, sheet) || words.size() < 2) return;
  // "Priority 1 is highest", "Allowed carers", "Cost of an 8 hour shift".
  Column first;
  Column rest;
  if (!guess_from(first, {words.front()}, sheet)) return;
  guess_from(rest, {words.begin() + 1, words.end()}, sheet);
  const bool of_whom = rest.is_staffing || rest.guess == Role::assigned || rest.word == "name";
  if (first.guess == Role::priority || first.guess == Role::cost ||
      (of_whom && !first.is_weak &&
       (first.guess == Role::allowed || first.guess == Role::assigned))) {
    guess_from(column, {words.front()}, sheet);
    column.rank += 100;
  }
}

}  // namespace

std::pair<std::string_view, std::string_view> heading_and_role(std::string_view option) {
  const std::size_t at = option.rfind('=');
  if (at == std::string_view::npos || at == 0)
    throw InputError("--column", quote(option) + " is not like 'On blocks=start'");
  return {trimmed(option.substr(0, at)), trimmed(option.substr(at + 1))};
}

bool is_selected(std::string_view selector, const Column& column, std::size_t position,
                 Sheet sheet) {
  const auto names_it = [&](std::string_view text) {
    const std::string_view heading = column.heading;
    const std::string wanted = folded(tidied(text));
    return wanted == "#" + std::to_string(position + 1) ||
           (!wanted.empty() &&
            (wanted == folded(heading) || wanted == folded(column.full_heading()) ||
             wanted == folded(heading.substr(0, heading.find_first_of("([", 1)))));
  };
  const std::size_t colon = selector.find(':');
  return names_it(selector) || (colon != std::string_view::npos &&
                                is_among(lower_case(selector.substr(0, colon)),
                                         sheet == jobs ? " jobs " : " shifts people ") &&
                                names_it(selector.substr(colon + 1)));
}

Column column_for(std::string heading, std::string unit, std::size_t position, Sheet sheet,
                  const SheetOptions& options) {
  Column column{std::move(heading), std::move(unit)};
  guess(column, sheet);
  if (column.heading.size() <= 100) {
    column.minutes = minutes_in_unit(column.full_heading());
    column.hourly = is_hourly(column.full_heading());
  }
  if (column.guess == Role::count && column.minutes && column.minutes != minutes_a_day)
    column.guess = Role::unused;  // "Limit (hours)"
  column.role = column.guess;
  for (const std::string& option : options.columns) {
    const auto [selector, role] = heading_and_role(option);
    if (is_selected(selector, column, position, sheet)) give_role(column, role, sheet);
  }
  for (const std::string& selector : options.ignored) {
    if (!is_selected(selector, column, position, sheet)) continue;
    column.role = column.guess = Role::ignored;
    column.given = true;
    column.is_weak = column.is_staffing = false;
  }
  return column;
}

}  // namespace shiftclass::tables
