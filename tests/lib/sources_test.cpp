// Formulas and graphs: their files, the check of their solutions, and their answers.
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"
#include "tests/support/support.hpp"

namespace shiftclass {
namespace {

constexpr GraphQuestion clique_of_3{Problem::clique, 3};

std::string refusal_of_file(const std::string& text, const GraphQuestion& question = {}) {
  return refusal([&] { parse_problem(text, "f.dimacs", nullptr, question); });
}

TEST(Dimacs, AFormulaIsTheSameHoweverItIsLaidOut) {
  const AnyProblem expected = Formula{3, {{1, -2}, {2, 3}, {-3}}};
  for (const char* text : {
           "p cnf 3 3\n1 -2 0\n2 3 0\n-3 0\n",
           "c a comment\nc\n\np  cnf\t3   3 \r\n 1 -2 0\r\nc between\r\n+2 3 0\r\n-3 0",
           "p cnf 3 3\n1\n-2\n0 2 3 0 -3\n0\n",
           "P CNF 3 3\n1 -2 0 c the first\n2 3 0\n-3\n",
           "c SATLIB's ending\np cnf 3 3\n1 -2 0\n2 3 0\n-3 0\n%\n0\n\n",
           "# a comment\np cnf 3 3\n1 -2 0\n2 3 0\n-3 0\n0\n",
           "p cnf 3 2\n1 -2 0\n2 3 0\n-3 0\n",
           R"({"problem": "sat", "variables": 3, "clauses": [[1, -2], [2, 3], [-3]]})",
       })
    EXPECT_EQ(parse_problem(text), expected) << text;
}

TEST(Dimacs, AGraphIsTheSameHoweverItIsLaidOut) {
  const AnyProblem expected = Graph{Problem::clique, 3, {{1, 2}, {2, 3}}, 3};
  for (const char* text : {
           "c a path\np edge 3 2\ne 1 2\ne 2 3\n",
           "p col 3 2\nn 1 7\ne 1 2 0.5\ne\t2\t3\n",
           "p edge 3 4\ne 1 2\ne 2 3\n",
           "p edge 3 3\ne 1 2\ne 2 2\ne 2 3\n",
           "p td 3 2\n1 2\n2 3\n",
           R"({"problem": "colouring", "vertices": 3, "edges": [[1, 2], [2, 3]], "k": 1})",
       })
    EXPECT_EQ(parse_problem(text, "g", nullptr, clique_of_3), expected) << text;
}

TEST(Dimacs, WhatIsPassedOverOrGuessedGetsANote) {
  const auto notes_on = [](const char* text, const GraphQuestion& question = {}) {
    std::vector<std::string> notes;
    parse_problem(text, "f", &notes, question);
    return notes;
  };
  EXPECT_THAT(notes_on("p cnf 1 1\n1 0\n%\n0\n"), ElementsAre());
  EXPECT_THAT(notes_on("p cnf 1 2\n1 0\n0\n"),
              ElementsAre(HasSubstr("f: line 3: this 0 ends an empty clause")));
  EXPECT_THAT(notes_on("p cnf 1 1\n1 0\n0\n"),
              ElementsAre(HasSubstr("not taken for an empty clause")));
  EXPECT_THAT(notes_on("p cnf 1 1\n1 0\n-1 0\n"),
              ElementsAre(HasSubstr("announces 1 clause, and the file has 2")));
  EXPECT_THAT(notes_on("p edge 2 2\ne 1 1\ne 2 2\n", clique_of_3),
              ElementsAre(HasSubstr("line 2: an edge from a vertex to itself")));
}

TEST(Dimacs, AnErrorNamesTheLineAndTheCause) {
  for (const auto& [text, cause] : std::vector<std::pair<const char*, const char*>>{
           {"p cnf 2 3\n1 2 0\n-1 0\n",
            "announces 3 clauses, and the file has 2; if it was not cut off"},
           {"p cnf 2 1\n1 3 0\n",
            "line 2: a variable, by the header, must be a whole number from 0 to 2"},
           {"p cnf 2 1\n1 two 0\n", "line 2: 'two' is no literal"},
           {"p cnf 2 1\na 1 0\n1 2 0\n", "Quantifiers and XOR clauses are not read"},
           {"p cnf 2 2\n1 0\n%\n2 0\n", "line 4: there is more after the %"},
           {"p wcnf 2 1 9\n3 1 2 0\n", "line 1: 'wcnf' is a format that is not read"},
           {"p cnf 99999999999 1\n",
            "the number of variables must be a whole number from 0 to 2000000"},
           {"c only\n1 2 0\n", "line 2: a header such as 'p cnf 3 2'"},
           {"", "has no header"},
           {"p edge 2 1\ne 1 2\n", "does not say what is asked of it"}})
    EXPECT_THAT(refusal_of_file(text), HasSubstr(cause));
  for (const auto& [text, cause] : std::vector<std::pair<const char*, const char*>>{
           {"p edge 2 1\ne 0 1\n", "line 2: there is no vertex 0"},
           {"p edge 2 1\ne 1 3\n", "line 2: a vertex, by the header, must be"},
           {"p edge 2 1\ne 1\n", "line 2: an edge needs two vertices"},
           {"p edge 3 2\ne 1 2 e 2 3\n", "line 2: a line has one edge"},
           {"p edge 3 3\ne 1 2\n", "announces 3 edges, and the file has 1"},
           {"p cnf 1 0\n", "is no graph, and so has no k"}})
    EXPECT_THAT(refusal_of_file(text, clique_of_3), HasSubstr(cause));
}

TEST(Sources, JsonIsRefusedWithThePlace) {
  EXPECT_THAT(refusal_of_file(R"({"problem": "sat", "variables": 2, "clauses": [[1], [2, 0]]})"),
              HasSubstr("clauses[1]: 0 is no literal"));
  EXPECT_THAT(refusal_of_file(R"({"problem": "sat", "variables": 2, "clauses": [[-3]]})"),
              HasSubstr("-3 is no literal"));
  EXPECT_THAT(refusal_of_file(R"({"problem": "clique", "vertices": 2, "edges": [[1, 1]], "k": 1})"),
              HasSubstr("edges[0]: joins a vertex to itself"));
  EXPECT_THAT(refusal_of_file(R"({"problem": "clique", "vertices": 2, "edges": [[1]], "k": 1})"),
              HasSubstr("edges[0]: an edge is a list of two"));
  EXPECT_THAT(refusal_of_file(R"({"problem": "clique", "vertices": 3000000, "edges": [], "k": 1})"),
              HasSubstr("past the limit"));
}

TEST(Sources, TheCheckTriesEachRuleOfASolution) {
  using List = std::vector<std::int64_t>;
  const Formula formula{3, {{1, 2}, {-1}}};
  const auto of_model = [&](const List& model) {
    return check_solution(formula, {.model = model}).reason;
  };
  EXPECT_EQ(of_model({-1, 2}), "the solution is valid");
  EXPECT_EQ(of_model({2}), "clause 2 has no true literal");
  EXPECT_THAT(of_model({1, -1}), HasSubstr("both true and false"));
  EXPECT_THAT(of_model({-1, 2, 4}), HasSubstr("does not have"));

  // The edge that is listed twice must not make up for the one that is missing.
  Graph graph{Problem::clique, 3, {{1, 2}, {2, 1}, {2, 3}}, 2};
  const auto of_vertices = [&](const List& vertices) {
    return check_solution(graph, {.vertices = vertices}).reason;
  };
  EXPECT_EQ(of_vertices({3, 2}), "the solution is valid");
  EXPECT_THAT(of_vertices({1, 2, 3}), HasSubstr("are not joined"));
  EXPECT_THAT(of_vertices({1, 1}), HasSubstr("twice"));
  EXPECT_THAT(of_vertices({1}), HasSubstr("fewer than k"));
  EXPECT_THAT(of_vertices({1, 4}), HasSubstr("does not have"));
  graph.problem = Problem::independent_set;
  EXPECT_EQ(of_vertices({1, 3}), "the solution is valid");
  EXPECT_THAT(of_vertices({2, 3}), HasSubstr("are joined"));
  graph.problem = Problem::colouring;
  const auto of_colours = [&](const List& colours) {
    return check_solution(graph, {.colouring = colours}).reason;
  };
  EXPECT_EQ(of_colours({1, 2, 1}), "the solution is valid");
  EXPECT_THAT(of_colours({1, 2, 2}), HasSubstr("2 and 3 are joined"));
  EXPECT_THAT(of_colours({1, 2, 3}), HasSubstr("does not exist"));
  EXPECT_THAT(of_colours({1, 2}), HasSubstr("one colour for each"));
}

TEST(Sources, ASmallNoHasACertificateThatFitsNoOtherSource) {
  const Formula no{2, {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}}};
  const Result result = solve_any(no);
  EXPECT_THAT(check_any(no, result).reason, HasSubstr("proved infeasible"));
  EXPECT_FALSE(check_any(Formula{2, {{1, 2}, {1, -2}, {-1, 2}, {-1, 2}}}, result).valid);
  const Graph square{Problem::clique, 4, {{1, 2}, {2, 3}, {3, 4}, {4, 1}}, 3};
  EXPECT_TRUE(check_any(square, solve_any(square)).valid);

  const Formula large{500, {{1}, {-1}}};
  EXPECT_EQ(solve_any(large).status, Status::infeasible);
  EXPECT_THAT(check_any(large, solve_any(large)).reason, HasSubstr("has no certificate"));
}

// A program that visits the three alternatives of the first releases must go on compiling.
static_assert(std::is_same_v<AnyInstance, std::variant<Instance, N3dm, ArcColouring>>);

TEST(Sources, AFunctionOfAnyInstanceServesWhereAnyProblemIsPassed) {
  Reduction same{.name = "same", .sources = {Problem::scs, Problem::sat}};
  same.map = [](const AnyInstance& source) { return std::get<Instance>(source); };
  const AnyInstance given = instance_of(Problem::scs, {{0, 1}}, {1}, {{0, 1}});
  EXPECT_EQ(AnyInstance(reduce(same, given)), given);
  EXPECT_EQ(parse_instance(to_json(given)), given);
  EXPECT_THAT(refusal([&] { reduce(same, Formula{}); }), HasSubstr("needs the type AnyProblem"));
}

}  // namespace
}  // namespace shiftclass
