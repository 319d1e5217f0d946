#include "grader/base/text.hpp"
#include "grader/tests/judge/judging.hpp"

namespace deltahat::test {
namespace {

std::string repaired(const std::string& model, const std::string& answer, Symbol symbols = 2) {
  const Verdict verdict = judged_expression(expression_exercise(model, symbols), answer);
  return changes_of(verdict) == 1 ? verdict.repaired_regex : "not by one change";
}

std::string textbook_task(const std::string& alphabet, const std::string& model) {
  return "kind: regex\nalphabet: " + alphabet + "\nlanguage: '" + model + "'\n";
}

}  // namespace

TEST_CASE("each sort of change to an expression is found, and the rest is left as it was written") {
  const std::vector<std::pair<std::string, std::string>> slips = {
      {"1(0|1)*00", "1(0|1)00"},
      {"1(0|1)*00", "1*(0|1)*00"},
      {"1 (0|1)* 00", "1 (0|1)+ 00"},
      {"(0|10)*1?", "(0|10)*1"},
      {"(0|10)*1?", "(0|10)*"},
      {"(0|10*1)*", "(0|11)*"},
      {"0110", "010"},
      {"0110", "01100"},
      {"0110", "0100"},
      {"(0|1)*010", "010"},
      {"[01]*010", "[01]*010[01]*"},
      {"(00|11|01)*", "(00|11)*"},
      {"(00|11)*", "(00|11|10)*"},
      {"(010)*1", "(01)*01"},
      {"1(01)*", "101*"},
      {"(0|1)11", "0|111"},
      {"0*|11*0", "0*11*0"},
      {"0{2,4}1", "0{2,3}1"},
      {"([01]{3})*1", "[01]{3}1"},
      {"(01|1)*0*", "(01|1|10)*0*"},
      {"(000|010|111|110)*", "(000|010|111)*"}};
  for (const auto& slip : slips) CHECK(repaired(slip.first, slip.second) == slip.first);
  CHECK(repaired("[01]*2[01]*", "[01]*2", 3) == "[01]*2[01]*");
  for (const char* slip : {"[01][0-9]|2[0-4]", "[01][0-9]|2[0-2]", "[01][1-9]|2[0-3]"}) {
    CHECK(repaired("[01][0-9]|2[0-3]", slip, 10) == "[01][0-9]|2[0-3]");
  }
  std::string numbers = "100";
  for (int number = 107; number < 500; number += 7) numbers += "|" + std::to_string(number);
  CHECK(repaired(numbers, with(numbers, "317", "37"), 10) == numbers);
}

TEST_CASE("nearly every slip in a random expression is undone, by as many changes") {
  Dice dice(31);
  for (const int slips : {1, 2}) {
    int wrong = 0;
    int undone = 0;
    for (int trial = 0; trial < 150; ++trial) {
      const std::string model = random_expression(5 + dice.below(6), 3, dice);
      std::string answer = model;
      for (int i = 0; i < slips; ++i) answer = slipped(answer, 3, dice);
      const Verdict verdict = judged_expression(expression_exercise(model, 3), answer);
      wrong += verdict.status == Status::wrong ? 1 : 0;
      undone += changes_of(verdict) > 0 && changes_of(verdict) <= slips ? 1 : 0;
    }
    CAPTURE(slips);
    CHECK(wrong > 80);
    CHECK(100 * undone >= 95 * wrong);
  }
}

TEST_CASE("a repair is written in the answer's own syntax") {
  const auto mended = [](const std::string& spec, const std::string& answer) {
    const Verdict verdict = judged(spec, "regex: '" + answer + "'");
    CHECK(judged(spec, "regex: '" + verdict.repaired_regex + "'").status == Status::correct);
    return verdict.repaired_regex;
  };
  const std::string no_ones_together = with(no_11, "dfa", "regex");
  CHECK(mended(no_ones_together, "(0 + 10)*1") == "(0 + 10)*(1 + ε)");
  CHECK(mended(no_ones_together, R"($(0 \cup 10)^*$)") == R"((0 \cup 10)^*(1 + ε))");
  CHECK(mended(textbook_task("[0, 1]", "00*11*"), "0*11*") == "00*11*");
  CHECK(mended(textbook_task("[0, 1]", "(0+1)*01"), "{0,1}01") == "(0+1)*01");
  CHECK(mended(textbook_task("[go, stop]", "(go stop)* go"), "(go stop)*") == "(go stop)* go");
  CHECK(mended(textbook_task("[a, '+']", R"(a(\+a)*)"), "a(a)*") == R"(a(\+a)*)");
  CHECK(mended(textbook_task("[a-z]", "Σ*ing"), "ing") == "Σ*ing");
  CHECK(mended(textbook_task("[0, 1]", "(0+1)*00"), "(0+1+2)*00") == "(0+1)*00");
  const Verdict jflap = judged(
      no_ones_together, "<structure><type>re</type><expression>(0+10)*1</expression></structure>");
  CHECK(jflap.repaired_regex == "(0+10)*(1+!)");
}

TEST_CASE("the caret is under the part to change, also after escapes") {
  const std::string spec = textbook_task("[a, '+']", R"(\+a*\+)");
  const Finding plain = remark(judged(spec, R"(regex: \+a\+)"), "repair-place");
  CHECK(plain.place == Place{1, 10, 1});
  CHECK(number_fact(plain, "offset") == 2);
  CHECK(remark(judged(spec, "regex: |\n  \\+a\\+\n"), "repair-place").detail ==
        std::vector<std::string>{R"(\+a\+)", "  ^ one change here would fix it"});
  CHECK(remark(judged(spec, R"(regex: "\\+a\\+")"), "repair-place").place == Place{1, 12, 1});
  CHECK(remark(judged_expression(expression_exercise("010*10", 2), "01010"), "repair-place")
            .message == "One change is enough. Look at how often the second `0` may occur.");
}

TEST_CASE("a missing union is told apart from a misplaced bracket") {
  CHECK(remark(judged_expression(expression_exercise("(01*0)|(10*1)", 2), "(01*0)(10*1)"),
               "repair-place")
            .message == "One change is enough. Look at how `(01*0)` is joined to what follows.");
}

TEST_CASE("each part that a repair quotes is an expression") {
  const auto exercise = expression_exercise("1*0(1*01*0)*1+", 2);
  const std::string message =
      remark(judged_expression(exercise, "(1*01*)(1*01*01*)*|(0|1)*1"), "repair-place").message;
  const auto pieces = split(message, '`');
  REQUIRE(pieces.size() == 5);
  for (const std::string_view part : {pieces[1], pieces[3]}) {
    CHECK(judged_expression(exercise, std::string(part)).status == Status::wrong);
  }
}

TEST_CASE("a change that throws the student's work away is no repair") {
  CHECK(judged_expression(expression_exercise("0*", 2), "0000").repaired_regex == "");
  CHECK(judged_expression(expression_exercise("[01]*", 2), "0110|1001").repaired_regex.empty());
  CHECK(judged_expression(expression_exercise("[01]*11[01]*", 2), "11|011|110|111|0011")
            .repaired_regex.empty());
}

TEST_CASE("the search's budget ends it on an expression that is built to be slow") {
  std::string nested = "0";
  for (int depth = 0; depth < 45; ++depth) nested = "(" + nested + "1?)*";
  CHECK(judged_expression(expression_exercise("(01|10)*111", 2), nested).status == Status::wrong);
}

}  // namespace deltahat::test
