// The search on rotas of named people, and certificates for thousands of shifts.
#include "lib/certificate/checker.hpp"
#include "lib/io/smptsp.hpp"
#include "lib/model/sorted.hpp"
#include "lib/ranked/pools.hpp"
#include "lib/search/bounds/lagrangian.hpp"
#include "lib/search/bounds/pdhg_primal_step.hpp"
#include "lib/search/bounds/smoothed_dual.hpp"
#include "lib/search/heuristics/partial_assignment.hpp"
#include "lib/search/heuristics/primal_heuristic.hpp"
#include "lib/search/incumbent.hpp"
#include "lib/search/invariant.hpp"
#include "lib/search/model/time_slices.hpp"
#include "shiftclass/check.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/solve.hpp"
#include "tests/support/support.hpp"
#include "verify/generators/generators.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass {
namespace {

using namespace search;

// So many workers are busy from 0 to about 600, with short pauses, which makes them the
// optimum. Each has the skills for its own tasks, and for others at random; so have the spare
// workers.
Instance planted(std::uint64_t seed, int busy, int spare, int skill) {
  verify::Draw draw(seed, 0);
  Instance instance{Problem::scd};
  for (int z = 0; z < busy + spare; ++z) instance.shifts.push_back({"", 0, 800, 1});
  for (int z = 0; z < busy; ++z) {
    for (int time = 0; time < 600; time += draw.between(0, 24)) {
      const std::string licence = std::to_string(instance.jobs.size());
      const int start = std::exchange(time, time + draw.between(20, 140));
      instance.jobs.push_back({"", start, time, draw.between(1, 9), licence});
      for (int other = 0; other < busy + spare; ++other) {
        if (other == z || draw.percent(skill)) instance.shifts[other].licences.push_back(licence);
      }
    }
  }
  draw.shuffle(instance.shifts);
  return instance;
}

// The one model of an instance, as the search has it.
struct SingleModel {
  explicit SingleModel(const Instance& instance) : ranked(instance), presolved(presolve(ranked)) {
    if (presolved.models.size() != 1) return;
    scale_to_steps(presolved.models[0]);
    paths.emplace(ranked, presolved.models[0]);
  }

  RankedInstance ranked;
  Presolved presolved;
  std::optional<PathModel> paths;
};

// The nearest point of a simplex adds up to its size, and is the given one less a level, or 0.
TEST(PdhgPrimalStep, AStepEndsAtTheNearestPointThatPlacesEachJob) {
  const Instance instance = planted(1, 6, 3, 50);
  const SingleModel single(instance);
  const Model& model = single.presolved.models.at(0);
  const PdhgPrimalStep blocks(model);
  verify::Draw draw(1, 0);
  std::vector<double> next(blocks.slots());
  std::vector<double> now(blocks.slots());
  std::vector<double> changes(model.rows.size() + 1);
  for (int round = 0; round < 3; ++round) {
    for (std::size_t o = 0; o < model.options.size(); ++o)
      now[blocks.slot_of(o)] = draw.between(0, 20) / 10.0;
    blocks.step(1, std::vector<double>(changes.size()), now, next, changes);
    for (const JobClass& job_class : model.classes) {
      double total = 0;
      double level = -1e9;
      for (int o = job_class.options.first; o < job_class.options.last; ++o) {
        total += next[blocks.slot_of(o)];
        level = std::max(level, now[blocks.slot_of(o)] - next[blocks.slot_of(o)]);
      }
      EXPECT_NEAR(total, job_class.count(), 1e-9);
      for (int o = job_class.options.first; o < job_class.options.last; ++o)
        EXPECT_NEAR(next[blocks.slot_of(o)], std::max(0.0, now[blocks.slot_of(o)] - level), 1e-9);
    }
  }
}

TEST(Invariants, StopAStepThatBreaksThem) {
  if (!checks_invariants) GTEST_SKIP() << "SHIFTCLASS_INVARIANTS is off";
  const Instance instance = planted(1, 6, 3, 50);
  const SingleModel single(instance);
  const PathModel& paths = single.paths.value();
  EXPECT_THROW(Incumbent(*paths.model).offer(Counts(paths.model->options.size())),
               std::logic_error);
  PartialAssignment assignment(paths);
  const int machine = assignment.open(paths.shifts_of(assignment.item(0)).front());
  assignment.place(0, machine);
  EXPECT_TRUE(assignment.is_consistent());
  EXPECT_THROW(assignment.place(0, machine), std::logic_error);
}

TEST(Presolve, GivesAWellFormedModel) {
  const Instance instance = planted(1, 6, 3, 50);
  Model model = SingleModel(instance).presolved.models.at(0);
  EXPECT_TRUE(is_well_formed(model));
  std::swap(model.options[0].rows, model.options[1].rows);
  EXPECT_FALSE(is_well_formed(model));
}

TEST(SlowSearch, ProvesTightRotasOfNamedPeopleOptimal) {
  for (const auto& [busy, skill] : {std::pair{40, 25}, {60, 20}, {100, 60}}) {
    const Result result = solve(planted(1, busy, busy / 4, skill), {.time_limit = 120});
    EXPECT_EQ(std::pair(result.status, result.value),
              std::pair(Status::optimal, std::optional<Rational>(busy)));
  }
}

TEST(Search, GivesTheSameBytesForAnyNumberOfThreadsOnOneModel) {
  const Instance instance = planted(2, 24, 6, 30);
  EXPECT_EQ(to_json(solve(instance), instance), to_json(solve(instance, {.threads = 3}), instance));
}

TEST(SlowSearch, EachHeuristicAloneSolvesEachProblem) {
  for (const Problem problem : {Problem::scs, Problem::mscs, Problem::scd}) {
    Instance instance = planted(3, 16, problem == Problem::scd ? 4 : 0, 40);
    instance.problem = problem;
    const SingleModel single(instance);
    const PathModel& paths = single.paths.value();
    const LagrangianBound lagrangian =
        lagrangian_bound(single.ranked, paths,
                         problem == Problem::scd ? clique_multipliers(single.ranked, paths)
                                                 : std::vector<double>(paths.items.size()));
    for (const PrimalHeuristic& heuristic : {ejection_search(paths), belief_propagation(paths)}) {
      SearchSnapshot snapshot{.dual_bound = lagrangian.proof.bound.to_double(),
                              .lagrangian_value = lagrangian.value,
                              .multipliers = lagrangian.multipliers,
                              .profits = lagrangian.profits,
                              .work_limit = 1'000'000,
                              .terminator = [] { return false; }};
      for (int round = 0; round < 2000 && snapshot.incumbent_objective < snapshot.dual_bound;
           ++round) {
        const std::optional<TaskShifts> found = heuristic(snapshot);
        if (!found) continue;
        snapshot.incumbent_objective =
            objective_of(*paths.model, paths.counts_of(*found)).value().to_double();
        snapshot.incumbent = *found;
      }
      EXPECT_EQ(snapshot.incumbent_objective, snapshot.dual_bound) << name_of(problem);
    }
  }
}

TEST(Multipliers, OfAnyKindGiveALeafThatTheCheckerAcceptsForItsBound) {
  int proofs = 0;
  int refutations = 0;
  for (std::uint64_t k = 0; k < 600; ++k) {
    verify::Draw draw(4, k);
    Instance instance = planted(k, 3, 1, 40);
    instance.problem = draw.one_of({Problem::scs, Problem::mscs, Problem::scd});
    std::vector<std::string> all_licences;
    for (const Job& job : instance.jobs) all_licences.push_back(job.licence);
    for (Shift& shift : instance.shifts) {
      shift.cost = Rational(draw.between(0, 6), 2);
      shift.machines = draw.between(0, 2);
      if (k % 3 == 0) shift.licences = all_licences;
    }
    const SingleModel single(instance);
    if (!single.paths) continue;
    std::vector<double> multipliers = clique_multipliers(single.ranked, *single.paths);
    for (double& multiplier : multipliers)
      multiplier += k % 2 == 0 ? 0 : draw.between(-10, 40) / 7.0;
    const NodeProof proof = lagrangian_bound(single.ranked, *single.paths, multipliers).proof;
    const Model& model = *single.paths->model;
    Part part{.jobs = jobs_of(model), .tree = {{.leaf = proof.leaf}}};
    for (const ModelShift& shift : model.shifts) {
      if (shift.cost != 0) part.costs.push_back({shift.original, shift.cost * model.step});
    }
    Rational settled;
    for (std::size_t j = 0; j < instance.jobs.size() && instance.problem == Problem::mscs; ++j)
      settled += single.presolved.choice[j] != nowhere ? instance.jobs[j].value : 0;
    const std::optional<Rational> bound = checker::proved_bound(instance, {{part}});
    EXPECT_EQ(bound.has_value(), !proof.is_infeasible) << to_json(instance);
    const Rational claimed = (proof.bound * model.step) + settled;
    EXPECT_TRUE(instance.problem == Problem::scd ? bound >= -claimed : bound <= claimed)
        << to_json(instance);
    ++(proof.is_infeasible ? refutations : proofs);
  }
  EXPECT_GE(proofs, 50);
  EXPECT_GE(refutations, 3);
}

TEST(SmoothedDual, FindsABoundAboveEveryPeak) {
  // Nobody can do both a morning task and an evening task, though each shift lasts the day.
  Instance instance{Problem::scd};
  for (int k = 0; k < 12; ++k) {
    const std::string licence = k % 2 == 0 ? "morning" : "evening";
    instance.jobs.push_back({"", 10 * (k % 2) + Rational(k, 20), (10 * (k % 2)) + 5, 1, licence});
    instance.shifts.push_back({"", 0, 20, 2, 1, {licence, "either"}});
  }
  instance.jobs.push_back({"", 19, 20, 1, "either"});
  instance.jobs.push_back({"", 0, Rational(1, 100), 1, "either"});
  const SingleModel single(instance);
  const PathModel& paths = single.paths.value();
  const LagrangianBound peaks =
      lagrangian_bound(single.ranked, paths, clique_multipliers(single.ranked, paths));
  EXPECT_EQ(peaks.proof.bound, -6);
  SmoothedDual smoothed(paths, peaks.multipliers);
  while (smoothed.next_stage([] { return true; })) {
  }
  EXPECT_EQ(lagrangian_bound(single.ranked, paths, smoothed.multipliers()).proof.bound, -12);
}

TEST(SlowSearch, SolvesALongModelInSlices) {
  verify::Draw draw(5, 0);
  Instance instance{Problem::scd};
  for (int k = 0; k < 8 * 60; ++k)
    instance.shifts.push_back({"", (180 * k) - 480, 180 * k, unlimited, draw.between(10, 14)});
  for (int j = 0; j < 164 * 55; ++j) {
    const int start = draw.between(0, 55 * 1440);
    instance.jobs.push_back({"", start, start + draw.between(30, 110)});
  }
  EXPECT_GT(std::ranges::max(time_slices(presolve(RankedInstance(instance)).models.at(0))), 1);
  EXPECT_EQ(solve(instance).status, Status::optimal);
}

TEST(SlowPools, LetThousandsOfShiftsBeOnDutyAtOnce) {
  for (const auto& [problem, longest] :
       {std::pair{Problem::scs, 9000}, {Problem::mscs, 3000}, {Problem::scd, 900}}) {
    verify::Draw draw(6, 0);
    Instance instance{problem};
    for (int k = 0; k < 3000; ++k) instance.shifts.push_back({"", -k, 20'000 + k, 1});
    for (int j = 0; j < 20'000; ++j) {
      const int start = draw.between(0, 9000);
      instance.jobs.push_back({"", start, start + draw.between(300, longest), draw.between(1, 9)});
    }
    const Result result = solve(instance);
    EXPECT_EQ(result.status, problem == Problem::scs ? Status::infeasible : Status::optimal);
    const std::string stored = to_json(result, instance);
    EXPECT_LT(stored.size(), 2'000'000);
    EXPECT_THAT(stored, HasSubstr(R"("certificate":{"format":2,"pools")"));
    EXPECT_TRUE(check(instance, parse_result(stored, instance)).valid);
  }
}

TEST(Pools, ProveWhatTheSamePricesOnEachShiftProve) {
  int bounds = 0;
  for (std::uint64_t k = 0; k < 500; ++k) {
    verify::Draw draw(7, k);
    const Instance instance =
        verify::small_instance(draw, {Problem::mscs, paper_set(draw.between(1, 6))});
    Certificate pooled{{{.jobs = indices(instance.jobs.size())}}};
    pooled.pools = {indices(instance.shifts.size())};
    draw.shuffle(pooled.pools[0]);
    pooled.pools[0].resize(draw.between(1, static_cast<int>(instance.shifts.size())));
    const std::size_t first = pooled.pools[0][0];
    std::vector<Price> prices;
    for (int time = 0; time < 20; ++time) prices.push_back({Rational(time, 2), draw.between(0, 2)});
    const Leaf leaf{1, {{first, prices}}, {draw.between(0, 2)}};
    pooled.parts[0].tree = {
        {Branch{draw.percent(50) ? pooled.parts[0].jobs : std::vector<std::size_t>(), {first}, 1}},
        {.leaf = leaf},
        {.leaf = leaf}};
    const std::optional<Rational> bound = checker::proved_bound(instance, pooled);
    EXPECT_EQ(bound, checker::proved_bound(instance, without_pools(instance, pooled)));
    EXPECT_GE(bound, verify::ask_exhaustive(instance).value);
    bounds += bound > 0 ? 1 : 0;
  }
  EXPECT_GE(bounds, 300);
}

TEST(Pools, GiveAShiftNoPriceFromJustBeforeItsBegin) {
  EXPECT_EQ(solve(instance_of(Problem::mscs, {{0, 1}, {0, 2}, {1, 2}}, {0, 1, 1}, {{0, 2}, {0, 2}}))
                .value,
            1);
}

TEST(Pools, AreRefusedIfTheyCouldHideAShift) {
  Instance instance = instance_of(Problem::scs, {{0, 1}, {0, 1}}, {1, 1}, {{0, 1}});
  instance.jobs[0].licence = "x";
  instance.shifts[1].licences = {"x"};
  const auto verdict = [&](std::vector<std::vector<std::size_t>> pools) {
    const Certificate forged{.parts = {job_fits_no_shift(0)}, .pools = std::move(pools)};
    return check(instance, {.status = Status::infeasible,
                            .certificate = std::make_shared<Certificate>(forged)})
        .reason;
  };
  EXPECT_THAT(verdict({{0, 1}}), HasSubstr("different licences"));
  EXPECT_THAT(verdict({{1}, {1}}), HasSubstr("listed twice"));
  EXPECT_THAT(verdict({{2}}), HasSubstr("does not exist"));
}

TEST(Smptsp, IsScdWithAShiftForEachWorker) {
  const Instance instance = parse_smptsp(
      "# A comment\r\nType = 1\r\nJobs = 3\r\n 0 4\r\n2 6\r\n4 8\r\n\r\nQualifications = 3\r\n2: 0 "
      "2\r\n1:\t1\r\n0:",
      "x");
  EXPECT_EQ(instance.shifts.at(0), (Shift{"0", 0, 8, 1, 1, {"0", "2"}}));
  EXPECT_EQ(instance.jobs.at(1), (Job{"1", 2, 6, 1, "1"}));
  EXPECT_EQ(solve(instance).value, 2);
}

TEST(Smptsp, IsRefusedWithTheLineAndTheCause) {
  const std::string tasks = "Type = 1\nJobs = 2\n0 4\n2 6\n";
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"Type = 2\n", "line 1: only Type = 1"},
           {"Type = 1\nJobs = 99999999\n", "line 2: Jobs must be a whole number from 0 to 2000000"},
           {"Type = 1\nJobs = 2\n0 4\nQualifications = 1\n",
            "line 4: task 2 of 2 needs a start and a finish"},
           {"Type = 1\nJobs = 1\n4 4\n", "line 3: the task does not finish after it starts"},
           {"Type = 1\nJobs = 1\n4 x\n", "line 3: 'x' is not a number"},
           {tasks + "5 7\n", "line 5: 'Qualifications = ' must come here"},
           {tasks + "Qualifications = 2\n1: 0\n", "ends before worker 2"},
           {tasks + "Qualifications = 1\n2: 0\n", "line 6: it announces 2 tasks, and lists 1"},
           {tasks + "Qualifications = 1\n1: 2\n",
            "line 6: a task's number must be a whole number from 0 to 1"},
           {tasks + "Qualifications = 1\n2: 1 1\n", "task 1 is listed twice"},
           {tasks + "Qualifications = 1\n1: 1\n1: 0\n",
            "line 7: there is more after the last worker"}})
    EXPECT_THAT(refusal([&] { parse_smptsp(text, "x"); }), HasSubstr(message));
}

}  // namespace
}  // namespace shiftclass
