// The C++ against the program that is extracted from the Coq proofs.
#include <filesystem>
#include <map>

#include "lib/io/files.hpp"
#include "lib/io/json.hpp"
#include "lib/io/smptsp.hpp"
#include "lib/model/result.hpp"
#include "planner/rules/reduction.hpp"
#include "shiftclass/io.hpp"
#include "tests/support/support.hpp"
#include "tests/verified/program.hpp"
#include "verify/claims/claims.hpp"
#include "verify/claims/families.hpp"
#include "verify/claims/forgeries.hpp"
#include "verify/generators/generators.hpp"
#include "verify/generators/rotas.hpp"
#include "verify/mutants/remapping.hpp"

namespace shiftclass::verify {
namespace {

// Without ids, and with each licence that a job needs named for the first such job.
Instance anonymous(Instance instance) {
  std::map<std::string, std::string> names = {{"", ""}};
  for (Job& job : instance.jobs) {
    job.id.clear();
    job.licence = names.emplace(job.licence, std::to_string(names.size())).first->second;
    if (instance.problem != Problem::mscs) job.value = 1;
  }
  for (Shift& shift : instance.shifts) {
    shift.id.clear();
    for (const std::string& licence : std::exchange(shift.licences, {})) {
      if (names.contains(licence)) shift.licences.push_back(names[licence]);
    }
    std::ranges::sort(shift.licences);
  }
  return instance;
}

// The extracted program knows a chain by its steps.
std::string steps_named(const std::string& name) {
  if (!name.starts_with("hard-")) return name;
  const std::string summary = reduction_named(name).summary;
  return reduction_named(name + ":" + summary.substr(summary.rfind(' ') + 1)).name;
}

std::string difference_on(const Reduction& reduction, const AnyProblem& source) {
  const Reply reply =
      ask_verified("reduce " + in_quotes(steps_named(reduction.name)), {to_json(source)});
  std::string said = reduction.name + " on " + to_json(source) + "\ngives " + reply.output;
  if (!in_domain(reduction, source)) return reply.status == 2 ? "" : said;
  if (reply.status != 0) return said;
  const auto [kind, amount] = relation_of(reduction, source);
  const JsonDocument document(reply.output, "the target");
  const auto stated =
      document.root().find(kind == Relation::Kind::threshold ? "threshold" : "offset");
  const Instance ours = reduce(reduction, source);
  const bool is_equal =
      anonymous(std::get<Instance>(parse_problem(reply.output))) == anonymous(ours) &&
      (stated ? stated->number() : 0) == amount;
  return is_equal ? "" : said + "and not " + to_json(ours);
}

// The reductions from SAT and from graphs are not proved in Coq.
bool is_in_coq(const Reduction& reduction) { return reduction.sources.front() < Problem::sat; }

AnyProblem source_for(const Reduction& reduction, std::uint64_t index) {
  Draw draw(1, index);
  return draw_source(reduction, draw);
}

TEST(Verified, EachReductionGivesTheSameTargetsAndRefusesTheSameSources) {
  std::vector<Reduction> all = reductions();
  std::erase_if(all, std::not_fn(is_in_coq));
  for (const std::string& name : reduction::names_with_arguments())
    all.push_back(reduction_named(name));
  for (const char* chain : {"lemma8+lemma3+lemma2", "lemma4+lemma3+lemma6", "cut+lemma9"})
    all.push_back(reduction_named(chain));
  for (const Reduction& reduction : all) {
    std::string difference;
    for (std::uint64_t k = 0; k < 60 && difference.empty(); ++k) {
      Draw draw(2, k);
      const AnyProblem any =
          small_instance(draw, {draw.one_of({Problem::scs, Problem::mscs}), {}, true});
      difference = difference_on(reduction, k % 5 == 4 ? any : source_for(reduction, k));
    }
    EXPECT_EQ(difference, "");
  }
}

TEST(Verified, EachMutantThatChangesAMapGivesAnotherTarget) {
  int changed = 0;
  for (const auto& [name, mutant] : wrong_reductions()) {
    const Reduction real = reduction_named(mutant.name);
    if (!is_in_coq(real)) continue;
    const auto target_of = [](const Reduction& reduction, const AnyProblem& source) {
      std::optional<Instance> target;
      try {
        target = anonymous(reduce(reduction, source));
      } catch (const std::exception&) {
        target.reset();
      }
      return target;
    };
    for (std::uint64_t k = 0; k < 500; ++k) {
      const AnyProblem source = source_for(mutant, k);
      const std::optional<Instance> wrong = target_of(mutant, source);
      if (!wrong || wrong == target_of(real, source)) continue;
      EXPECT_NE(difference_on(mutant, source), "") << name;
      ++changed;
      break;
    }
  }
  EXPECT_GE(changed, 30);
}

// How many results each of the two verdicts had.
class Verdicts {
 public:
  void compare(const AnyProblem& instance, const Result& result) {
    const std::string text = to_json(result, instance);
    bool is_valid = false;
    const bool is_read = refusal([&] {
                           is_valid = check_any(instance, parse_result(text, instance)).valid;
                         }).starts_with("(nothing");
    const Reply reply = ask_verified("check", {to_json(instance), text});
    ++(is_valid ? accepted : rejected);
    const bool agrees =
        is_read ? reply.status == (is_valid ? 0 : 1) : reply.status == 1 || reply.status == 2;
    EXPECT_TRUE(agrees) << to_json(instance).substr(0, 2'000) << "\n"
                        << text.substr(0, 2'000) << "\n"
                        << reply.output;
  }

  int accepted = 0;
  int rejected = 0;
};

TEST(Verified, HonestAndForgedResultsGetTheSameVerdicts) {
  Verdicts verdicts;
  int trees = 0;
  for (std::uint64_t k = 0; k < 100 && !HasFailure(); ++k) {
    Draw draw(1, k);
    const Problem problem = draw.one_of({Problem::scs, Problem::mscs, Problem::scd});
    Instance instance = small_instance(draw, {problem, {}, true});
    for (int tries = 0; k % 3 == 0 && tries < 2'000 && !has_branch(solve(instance)); ++tries)
      instance = knotted_instance(draw, problem);
    name_the_unnamed(instance);
    const Result truth = solve(instance);
    trees += has_branch(truth) ? 1 : 0;
    verdicts.compare(instance, truth);
    const std::vector<Schedule> schedules =
        altered_schedules(instance, truth.schedule.value_or(Schedule{}));
    for (int n = 0; n < 3 && !schedules.empty(); ++n) {
      const Schedule& schedule = draw.among(schedules);
      verdicts.compare(instance, {.status = Status::feasible,
                                  .value = value_of(instance, schedule),
                                  .schedule = schedule});
    }
    const Certificate honest = truth.certificate ? *truth.certificate : Certificate{};
    const std::vector<Certificate> forged = forged_certificates(instance, honest);
    std::vector<Result> claims = false_claims(instance, truth);
    claims.push_back(truth);
    for (Result claim : claims) {
      for (const Certificate& certificate : {honest, draw.among(forged), damaged(draw, honest)}) {
        claim.certificate = std::make_shared<const Certificate>(certificate);
        verdicts.compare(instance, claim);
      }
    }
  }
  EXPECT_GT(std::min({verdicts.accepted / 20, verdicts.rejected / 20, trees}), 10);
}

TEST(Verified, LiftedResultsGetTheSameVerdicts) {
  Verdicts verdicts;
  for (const char* name : {"lemma7", "lemma12+lemma13", "lemma6", "lemma8", "lemma9", "cut",
                           "circular-arcs", "scd-costs"}) {
    const Reduction reduction = reduction_named(name);
    for (std::uint64_t k = 0; k < 20 && !HasFailure(); ++k) {
      AnyProblem source = source_for(reduction, k);
      if (auto* scheduling = std::get_if<Instance>(&source)) name_the_unnamed(*scheduling);
      const Result lifted = lift(reduction, source, solve(reduce(reduction, source)));
      verdicts.compare(source, lifted);
      // The same claim, of another source.
      if (lifted.status == Status::infeasible)
        verdicts.compare(source_for(reduction, k + 1), lifted);
    }
  }
  EXPECT_GT(std::min(verdicts.accepted, verdicts.rejected), 10);
}

TEST(Verified, ReadsAFileAsTheCommandDoes) {
  const std::string instance =
      R"({"problem": "scs", "shifts": [{"begin": 0, "end": 0.3, "machines": 1}],
      "jobs": [{"start": "1/10", "finish": 3e-1, "licence": ""}]})";
  const std::string placed =
      R"({"status": "feasible", "assignment": [{"job": 1, "shift": "1", "machine": 1}]})";
  EXPECT_EQ(ask_verified("check", {instance, placed}).status, 0);
  EXPECT_EQ(ask_verified("check", {"\xEF\xBB\xBF" + instance, placed}).status, 0);
  EXPECT_EQ(ask_verified("check", {instance, R"({"status": "infeasible", "certificate":
      {"parts": [{"jobs": [1], "tree": [{"weight": 0}]}]}})"})
                .status,
            1);
  EXPECT_EQ(ask_verified("check", {instance + ",", placed}).status, 2);
}

// A rota's certificate speaks of the instance that its rules are reduced to.
TEST(Verified, AcceptsWhatTheCertificateOfARotaProves) {
  Verdicts verdicts;
  for (std::uint64_t k = 0; k < 140 && !HasFailure(); ++k) {
    Draw draw(1, k);
    const Rota rota = small_rota(draw, static_cast<Rule>(k % rule_names.size()), 30);
    const Result result = solve_rota(rota);
    if (!result.certificate || result.certificate->via != "rules") continue;
    const rules::Reduced reduced = rules::reduce_rota(rota);
    Instance target = reduced.target;
    for (Job& job : target.jobs) job.id.clear();
    for (Shift& shift : target.shifts) shift.id.clear();
    name_the_unnamed(target);
    Certificate certificate = *result.certificate;
    certificate.via.clear();
    Result claim{.certificate = std::make_shared<const Certificate>(certificate)};
    if (result.status == Status::infeasible) claim.status = Status::infeasible;
    if (result.value) claim.bound = *result.value + reduced.offset;
    verdicts.compare(target, claim);
  }
  EXPECT_GT(verdicts.accepted, 40);
  EXPECT_EQ(verdicts.rejected, 0);
}

// These lie beside the checkout, or are absent. A folder may hold files of several formats, which
// only the whole ending of a name tells apart.
void compare_on_folder(const char* name, const char* ending,
                       const std::function<AnyProblem(const std::string&)>& read) {
  const std::filesystem::path folder = std::filesystem::path(SHIFTCLASS_ROOT "/../shared") / name;
  if (!std::filesystem::exists(folder)) GTEST_SKIP() << folder << " is absent";
  Verdicts verdicts;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (!entry.path().string().ends_with(ending)) continue;
    const AnyProblem instance = read(entry.path());
    verdicts.compare(instance, solve_any(instance));
  }
  EXPECT_GT(verdicts.accepted, 0);
  EXPECT_EQ(verdicts.rejected, 0);
}

TEST(Verified, AcceptsTheResultsOfTheKnownCases) {
  compare_on_folder("cases", ".json",
                    [](const std::string& path) { return parse_problem(read_text(path)); });
}

TEST(Verified, AcceptsTheResultsOfSmptsp) {
  compare_on_folder("smptsp", ".dat.xz", [](const std::string& path) {
    return parse_smptsp(run("xz -dc " + in_quotes(path)).output, path);
  });
}

}  // namespace
}  // namespace shiftclass::verify
