#include "grader/formats/att/att.hpp"

#include <doctest/doctest.h>

#include "grader/base/text.hpp"
#include "grader/engine/compare/equivalence.hpp"
#include "grader/formats/format.hpp"
#include "grader/formats/write.hpp"

namespace deltahat {
namespace {

Machine att_machine(std::string_view text, const Alphabet& alphabet = {}) {
  return machine_of(read_answer(std::string(text), "a.att", {alphabet}), {});
}

bool looks_like_att(const std::string& text) {
  const Format* format = AnswerFile(text, "", {}).format();
  return format != nullptr && format->name == "att";
}

// Each finding, or the error, as "code line:column".
std::string att_remarks(std::string_view text) {
  std::vector<Finding> findings;
  try {
    findings = read_answer(std::string(text), "a.att", {}).findings;
  } catch (const InputError& error) {
    findings = {error.finding};
  }
  std::vector<std::string> remarks;
  for (const Finding& finding : findings) {
    remarks.push_back(name_of(finding.code) + " " + std::to_string(finding.place.line) + ":" +
                      std::to_string(finding.place.column));
  }
  return join(remarks, ", ");
}

TEST_CASE("AT&T text is known by its content") {
  for (const char* text :
       {"0 1 a\n1\n", "0\t1\ta\ta\t0.5\n1\t0.0\n", "0\n", "\n0 0 <eps>", "0 1 a\n1 q2 b\n2\n"}) {
    CHECK_MESSAGE(looks_like_att(text), text);
  }
  for (const char* text :
       {"", "start: A\n", "0 1\n->A A B\n*B B A\n", "0 1 2\n0 1 1 0\n->1 0 0 1\n",
        "0 1 2\n→0 1 1 0\n", "0 1\nA A B\n", "0,1\n", "0 1\n0 0 1\n1* 1 0\n"}) {
    CHECK_MESSAGE(!looks_like_att(text), text);
  }
}

TEST_CASE("AT&T states keep their numbers as names, and the first source starts") {
  const Machine machine = att_machine("70 5 b\n5 900000000 a a\n\n5 70 <eps>\n5\n8 Infinity\n");
  CHECK(machine.names == std::vector<std::string>{"5", "8", "70", "900000000"});
  CHECK(machine.start == 2);
  CHECK(machine.accepting == std::vector<std::uint8_t>{1, 0, 0, 0});
  CHECK(machine.alphabet.names() == std::vector<std::string>{"a", "b"});
  CHECK(machine.edges == std::vector<Edge>{{2, 1, 0}, {0, 0, 3}, {0, epsilon, 2}});
  CHECK(machine.move_place(0, 0) == Place{2, 3, 9});
  CHECK(machine.state_place(0) == Place{2, 1, 1});
}

TEST_CASE("an AT&T label is one whole symbol, after those of the exercise") {
  const Machine machine = att_machine("1 2 ack\n2 4 @0@ @0@\n4\t1\t \t \n4\n", Alphabet({"z"}));
  CHECK(machine.alphabet.names() == std::vector<std::string>{"z", " ", "ack"});
  CHECK(machine.edges == std::vector<Edge>{{0, 2, 1}, {1, epsilon, 2}, {2, 1, 0}});
}

TEST_CASE("what is doubtful or wrong in AT&T text is said, with its place") {
  CHECK(att_remarks("0\t1\ta\ta\t0.000000\n1\t0.000000\n").empty());
  CHECK(att_remarks("0 1 1\n1 0 0\n1 1 0\n") == "att-zero 2:5");
  CHECK(att_remarks("0 1 a 0.5\n1 2.5\n") == "att-weight 1:7");
  CHECK(att_remarks("0 1 a\n1 2\n") == "att-weight 2:3");
  CHECK(att_remarks("1\n0 1 a\n") == "att-start 2:1");
  CHECK(att_remarks("0 1 é b\n") == "att-transducer 1:7");
  CHECK(att_remarks("0 1 a\n1 q2 b\n") == "att-state 2:3");
  CHECK(att_remarks("0 1 a\n1 b\n") == "att-line 2:3");
  CHECK(att_remarks("0 1 a a 0 0 0\n") == "att-line 1:11");
  CHECK(att_remarks("0 1 @_IDENTITY_SYMBOL_@\n") == "att-wildcard 1:5");
  CHECK(att_remarks("\n") == "empty-file 0:0");
}

TEST_CASE("written AT&T text reads back as the same language") {
  const Alphabet alphabet({"a b", "#", "\t"});
  const std::vector<Edge> edges{{0, 0, 1}, {1, 1, 0}, {1, epsilon, 2}, {0, 2, 3}};
  for (State start = 0; start < 4; ++start) {
    const Machine machine = make_machine(Nfa(3, start, {0, 0, 1, 0}, edges), alphabet);
    const std::string text = write_att(machine);
    INFO(text);
    CHECK(looks_like_att(text));
    CHECK_FALSE(shortest_difference(att_machine(text, alphabet).nfa(), machine.nfa(), {}));
  }
  CHECK_THROWS_AS(
      write_att(make_machine(Nfa(3, 0, {0, 0, 1, 0}, edges), Alphabet({"a", "b", "<eps>"}))),
      InputError);
}

}  // namespace
}  // namespace deltahat
