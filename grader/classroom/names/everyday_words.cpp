#include "grader/classroom/names/everyday_words.hpp"

#include <vector>

#include "grader/base/text.hpp"
#include "grader/classroom/names/spelling.hpp"

namespace deltahat::classroom {
namespace {

using WordTest = bool (*)(std::string_view);

bool is_course_word(std::string_view word) {
  return is_sheet_word(word) || is_among(word, {"exercise", "exercises", "problem", "problems"});
}

bool is_draft_word(std::string_view word) {
  return is_among(word, {"old", "older", "draft", "drafts", "backup", "backups", "bak", "template",
                         "templates", "starter"});
}

bool is_remark_word(std::string_view word) {
  return is_among(
             word,
             {"answer",  "answers",  "solution",    "solutions",    "src",       "work", "new",
              "final",   "fixed",    "revised",     "updated",      "corrected", "copy", "attempt",
              "try",     "v",        "version",     "resubmission", "resubmit",  "part", "dfa",
              "nfa",     "enfa",     "regex",       "jflap",        "jff",       "yaml", "notes",
              "example", "examples", "resubmitted", "test",         "tests"}) ||
         is_course_word(word) || is_draft_word(word);
}

bool is_section_word(std::string_view word) {
  return is_among(
      word, {"sec", "sect", "section", "late", "ontime", "subs", "students", "class", "submissions",
             "tutorial", "monday", "recitation", "tuesday", "wednesday", "thursday", "friday"});
}

// A longer number is somebody's, as in the user name `v0012345`.
bool is_made_of(std::string_view text, WordTest is_known, std::size_t most_digits) {
  const std::vector<std::string> runs = runs_of(text);
  return any_of(runs, is_known) && all_of(runs, [&](const std::string& run) {
           return is_known(run) || run.size() <= (all_digits(run) ? most_digits : 1);
         });
}

std::string without_outer_words(std::string_view text, WordTest is_known) {
  constexpr std::string_view separators = " _-.";
  std::vector<std::string_view> pieces;
  for (std::size_t at = text.find_first_not_of(separators); at != text.npos;) {
    const std::size_t end = text.find_first_of(separators, at);
    pieces.push_back(text.substr(at, end - at));
    at = text.find_first_not_of(separators, end);
  }
  const auto is_filler = [&](std::size_t i) {
    const bool numbers_a_word = i > 0 && pieces[i].size() <= 2 && all_digits(pieces[i]);
    return is_made_of(pieces[numbers_a_word ? i - 1 : i], is_known, 2);
  };
  std::size_t first = 0;
  std::size_t end = pieces.size();
  while (first < end && is_filler(first)) ++first;
  while (first < end && is_filler(end - 1)) --end;
  return first == end ? "" : std::string(pieces[first].begin(), pieces[end - 1].end());
}

}  // namespace

bool is_sheet_word(std::string_view word) {
  return is_among(word, {"hw", "homework", "assignment", "lab", "pset", "sheet", "week"});
}

bool is_question_word(std::string_view word) {
  return is_among(word, {"q", "question", "p", "prob", "problem", "ex", "exercise", "task"});
}

bool is_usual_subfolder(std::string_view name) { return is_made_of(name, is_remark_word, 4); }

bool is_section_name(std::string_view name) { return is_made_of(name, is_section_word, 4); }

bool is_paperwork(std::string_view file_name) {
  return is_among(ascii_lower(without_extension(file_name)),
                  {"readme", "license", "licence", "problems", "instructions"});
}

bool is_draft_name(std::string_view name, std::string_view innocent) {
  return any_of(runs_of(name), [&](const std::string& run) {
    return is_draft_word(run) && !contains(runs_of(innocent), run);
  });
}

std::string without_course_words(std::string_view text) {
  return without_outer_words(text, is_course_word);
}

std::string without_remarks(std::string_view text) {
  std::string rest = without_outer_words(text, is_remark_word);
  return rest.size() <= 2 && all_digits(rest) ? "" : rest;
}

}  // namespace deltahat::classroom
