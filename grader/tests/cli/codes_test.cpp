// Holds the docs, the source and release 1's record to the codes that base/codes.hpp declares.
#include "grader/base/codes.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <set>

#include "grader/base/text.hpp"
#include "grader/tests/support/scratch.hpp"

namespace deltahat::test {
namespace {

bool is_declared_code(std::string_view name) { return std::ranges::count(code_names(), name) > 0; }

// Each backticked word in a table's column headed "Code", with a page that has it.
std::map<std::string, std::string> codes_in_docs() {
  std::map<std::string, std::string> pages;
  for (const auto& page : std::filesystem::directory_iterator("docs")) {
    if (page.path().extension() != ".md") continue;
    const std::string text = replace_all(contents_of(page), "\\|", "");
    std::vector<std::string_view> headings;
    for (const std::string_view line : split(text, '\n')) {
      const auto cells = split(line, '|');
      if (!line.starts_with('|')) {
        headings.clear();
      } else if (headings.empty()) {
        headings = cells;
      }
      for (std::size_t column = 0; column < std::min(headings.size(), cells.size()); ++column) {
        if (trim(headings[column]) != "Code") continue;
        const auto parts = split(cells[column], '`');
        for (std::size_t i = 1; i < parts.size(); i += 2)
          pages.emplace(parts[i], page.path().string());
      }
    }
  }
  return pages;
}

// Each name after "Code::" in the grader's own source, as users see it.
std::set<std::string> codes_in_source() {
  std::set<std::string> names;
  for (const auto& file : std::filesystem::recursive_directory_iterator("grader")) {
    const std::string path = file.path().generic_string();
    if (!path.ends_with(".cpp") && !path.ends_with(".hpp")) continue;
    if (path.starts_with("grader/tests/") || path == "grader/base/codes.hpp") continue;
    const std::string text = contents_of(file);
    const std::string_view prefix = "Code::";
    for (auto at = text.find(prefix); at != text.npos; at = text.find(prefix, at)) {
      at += prefix.size();
      const auto end = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_", at);
      names.insert(replace_all(text.substr(at, end - at), "_", "-"));
    }
  }
  return names;
}

TEST_CASE("every code is documented") {
  const auto documented = codes_in_docs();
  for (const std::string& code : code_names()) {
    CHECK_MESSAGE(documented.contains(code), "`", code,
                  "` is not documented. Add it to a column headed Code, as in docs/codes.md.");
  }
}

TEST_CASE("every documented code is declared") {
  for (const auto& entry : codes_in_docs()) {
    CHECK_MESSAGE(is_declared_code(entry.first), "`", entry.first, "` is in a Code column of ",
                  entry.second, ". Correct it there, or declare it in grader/base/codes.hpp.");
  }
}

TEST_CASE("every code is raised") {
  const auto raised = codes_in_source();
  for (const std::string& code : code_names()) {
    CHECK_MESSAGE(raised.contains(code), "`", code,
                  "` is never raised. Raise it, or, if no release has it, remove it from "
                  "grader/base/codes.hpp and the docs.");
  }
}

TEST_CASE("every code of release 1 is still declared") {
  const std::string record = contents_of("grader/tests/release/1/codes.txt");
  for (const std::string_view code : split(trim(record), '\n')) {
    CHECK_MESSAGE(is_declared_code(code), "`", std::string(code),
                  "` was in release 1, and scripts match on it. Put it back in "
                  "grader/base/codes.hpp.");
  }
}

}  // namespace
}  // namespace deltahat::test
