// Encodings, line ends, and files that are not text.
#include <doctest/doctest.h>

#include "grader/base/text.hpp"
#include "grader/tests/formats/reading.hpp"

namespace deltahat::test {
namespace {

using namespace std::string_literals;

std::string decoded(std::string bytes) {
  std::vector<Finding> findings;
  return decode_text(std::move(bytes), {}, findings);
}

std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto high = static_cast<char>(unit >> 8U);
    const auto low = static_cast<char>(unit & 0xFFU);
    bytes += big_endian ? std::string{high, low} : std::string{low, high};
  }
  return bytes;
}

}  // namespace

TEST_CASE("every encoding gives the same text") {
  const std::string text = "start: é\nword: 𝟘\n";
  CHECK(decoded(text) == text);
  CHECK(decoded("\xEF\xBB\xBF" + text) == text);
  CHECK(decoded("start: e\u0301\r\nword: 𝟘\r\n") == text);
  CHECK(decoded("start: é\rword: 𝟘\r") == text);
  CHECK(decoded("start: é\r\r\nword: 𝟘\r\r\n\x1A") == text);
  for (const bool big_endian : {false, true}) {
    CHECK(decoded(as_utf16(u"\uFEFFstart: é\r\nword: 𝟘\r\n", big_endian)) == text);
    CHECK(decoded(as_utf16(u"start: é\nword: 𝟘\n", big_endian)) == text);
  }
  CHECK(decoded("\xFF\xFE\0\0a\0\0\0\xB5\3\0\0"s) == "aε");
}

TEST_CASE("bytes that are not UTF-8 are Windows-1252, with a note at the first") {
  std::vector<Finding> findings;
  CHECK(decode_text("a: 1\nb: \x93\xE9\x94 ε", {}, findings) == "a: 1\nb: “é” ε");
  REQUIRE(findings.size() == 1);
  CHECK(findings[0].place == Place{2, 4, 1});
}

TEST_CASE("invisible characters and ligatures from a PDF are undone") {
  CHECK(decoded("\uFB01nal:\u200B A\u00AD\u2028") == "final: A\n");
  CHECK(decoded("\x1B[1;32mstart\x1B[0m: A") == "start: A");
}

TEST_CASE("accents are composed however far into the text they stand") {
  for (std::size_t length = 250; length < 260; ++length) {
    CHECK(decoded(std::string(length, 'a') + "e\u0301") == std::string(length, 'a') + "é");
  }
}

TEST_CASE("a file that is not text is named as what it is") {
  const std::pair<std::string, std::string> files[] = {{"%PDF-1.7\n", "PDF"},
                                                       {"\xFF\xD8\xFF\xE0\0\x10JFIF"s, "photo"},
                                                       {"\x89PNG\r\n\x1A\n", "PNG"},
                                                       {"\0\0\0\030ftypheic\0\0"s, "HEIC"},
                                                       {"PK\3\4....word/document.xml", "Word"},
                                                       {"PK\3\4....xl/workbook.xml", "Excel"},
                                                       {"PK\3\4....q1.yaml", "zip"},
                                                       {"\xD0\xCF\x11\xE0\xA1\xB1", "Word"},
                                                       {"{\\rtf1\\ansi start: A}", "RTF"},
                                                       {"<!DOCTYPE html><html></html>", "web page"},
                                                       {"start: A\4accept: A", "U+0004"}};
  for (const auto& file : files) {
    CHECK_MESSAGE(complaint_about(file.first).find(file.second) != std::string::npos, file.second);
  }
}

TEST_CASE("the format is known by content, whatever the extension") {
  const std::string jflap =
      "<structure><type>fa</type><state id='0'><initial/><final/></state></structure>";
  CHECK(reading_of(jflap, "", "a.yaml") == "start q0; accept q0; ");
  CHECK(reading_of("regex: 0*", "", "a.jff") == "regex 0*");
  CHECK(reading_of("regex: 0*", "", "a.yaml.txt") == "regex 0*");
  CHECK(reading_of("0 1 a\n1\n", "", "a.txt") == "start 0; accept 1; 0 a 1");
  CHECK(reading_of(" \r\n", "", "a.yaml") == "empty-file 0:0");
  CHECK(reading_of("", "", "a.JFF") == "empty-file 0:0");
}

std::string exercise_in(const std::string& bytes) { return AnswerFile(bytes, "", {}).exercise(); }

TEST_CASE("the exercise key is found even in a file that cannot be read") {
  CHECK(exercise_in("# exercise: other\nExercise: no-11  # mine\nstart: [") == "no-11");
  CHECK(exercise_in(R"({"start": "A", "exercise": "q 1"})") == "q 1");
  CHECK(exercise_in("{exercise: q1, regex: a}") == "q1");
  CHECK(exercise_in(as_utf16(u"\uFEFFexercise:“q1”\r\n", false)) == "q1");
  CHECK(exercise_in("explanation: a hard exercise: really\n").empty());
  CHECK(exercise_in("exercises: [a]\nexercise:\n").empty());
  CHECK(exercise_in("start: [\nexercise: q1\n") == "q1");
  CHECK(exercise_in(R"({"start": ["A", "exercise": "q1", "accept")") == "q1");
  CHECK(exercise_in("exercise: q1\n\n```yaml\nregex: a\n```\n") == "q1");
}

TEST_CASE("prose is never taken for the `exercise:` key, even in a file with a syntax error") {
  const std::string prose =
      "explanation: |\n  As in the last\n  exercise: remember the last symbol\n";
  CHECK(exercise_in("regex: a\n" + prose).empty());
  CHECK(exercise_in("start: [\n" + prose).empty());
  CHECK(exercise_in(prose + "exercise: q1\nregex: a\n") == "q1");
  CHECK(exercise_in(prose + "   a\n-> A A\n").empty());
  CHECK(exercise_in("regex: a\nnote: 'exercise: q2'\n").empty());
  const AnswerFile titled("Exercise: Two 1s\n   a\n-> A A\n", "", {});
  CHECK(titled.exercise().empty());
  CHECK(titled.declaration().title == "Two 1s");
  CHECK(exercise_in("%PDF-1.7\nexercise: q1").empty());
}

}  // namespace deltahat::test
