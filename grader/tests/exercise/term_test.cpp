#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <random>

#include "grader/exercise/notation/words.hpp"
#include "grader/tests/exercise/specs.hpp"

namespace deltahat::test {
namespace {

using Membership = std::function<bool(const std::string&)>;

// A term's text, and its meaning, with no automaton involved.
struct Meaning {
  std::string yaml;
  Membership has;
};

class RandomTerms {
 public:
  Meaning term(int depth) { return depth > 0 && below(4) > 0 ? operation(depth - 1) : atom(); }

 private:
  unsigned below(unsigned bound) { return random_() % bound; }

  std::string word(unsigned shortest) {
    std::string text(shortest + below(3), '0');
    for (char& symbol : text) symbol = static_cast<char>('0' + below(2));
    return text;
  }

  std::pair<std::string, std::function<bool(std::size_t)>> bound() {
    const unsigned n = below(4);
    const unsigned m = 2 + below(3);
    switch (below(5)) {
      case 0: return {fmt::format("exactly: {}", n), [=](auto k) { return k == n; }};
      case 1: return {fmt::format("at_least: {}", n), [=](auto k) { return k >= n; }};
      case 2: return {fmt::format("at_most: {}", n), [=](auto k) { return k <= n; }};
      case 3: return {fmt::format("mod: {}, is: 1", m), [=](auto k) { return k % m == 1; }};
      default:
        return {fmt::format("at_least: {}, mod: {}, is: 0", n, m),
                [=](auto k) { return k >= n && k % m == 0; }};
    }
  }

  Meaning atom() {
    using Text = const std::string&;
    const std::string w = word(0);
    const std::string v = word(1);
    const auto limit = bound();
    const auto holds = limit.second;
    const std::size_t at = 1 + below(3);
    switch (below(9)) {
      case 0: return {"{contains: '" + w + "'}", [=](Text x) { return x.find(w) != x.npos; }};
      case 1: return {"{starts_with: '" + w + "'}", [=](Text x) { return x.starts_with(w); }};
      case 2: return {"{ends_with: '" + w + "'}", [=](Text x) { return x.ends_with(w); }};
      case 3:
        return {"{words: ['" + w + "', " + v + "]}", [=](Text x) { return x == w || x == v; }};
      case 4: return {"{length: {" + limit.first + "}}", [=](Text x) { return holds(x.size()); }};
      case 5:
        return {"{count: {of: " + v + ", " + limit.first + "}}", [=](Text x) {
                  std::size_t count = 0;
                  for (std::size_t i = 0; i < x.size(); ++i) count += x.substr(i).starts_with(v);
                  return holds(count);
                }};
      case 6:
        return {fmt::format("{{symbol_at: {{position: {}, is: 1}}}}", at),
                [=](Text x) { return x.size() >= at && x[at - 1] == '1'; }};
      case 7:
        return {fmt::format("{{symbol_at: {{position: -{}, is: 0}}}}", at),
                [=](Text x) { return x.size() >= at && x[x.size() - at] == '0'; }};
      default:
        return {"{number: {base: 2, " + limit.first + "}}",
                [=](Text x) { return holds(std::stoul("0" + x, nullptr, 2)); }};
    }
  }

  static bool in_star(const Membership& has, const std::string& x) {
    for (std::size_t cut = 1; cut <= x.size(); ++cut) {
      if (has(x.substr(0, cut)) && in_star(has, x.substr(cut))) return true;
    }
    return x.empty();
  }

  Meaning operation(int depth) {
    using Text = const std::string&;
    const Meaning a = term(depth);
    const Meaning b = term(depth);
    const std::string both = "[" + a.yaml + ", " + b.yaml + "]}";
    switch (below(6)) {
      case 0: return {"{all: " + both, [=](Text x) { return a.has(x) && b.has(x); }};
      case 1: return {"{any: " + both, [=](Text x) { return a.has(x) || b.has(x); }};
      case 2: return {"{not: " + a.yaml + "}", [=](Text x) { return !a.has(x); }};
      case 3: return {"{star: " + a.yaml + "}", [=](Text x) { return in_star(a.has, x); }};
      case 4:
        return {"{reverse: " + a.yaml + "}", [=](Text x) { return a.has({x.rbegin(), x.rend()}); }};
      default:
        return {"{concat: " + both, [=](Text x) {
                  for (std::size_t cut = 0; cut <= x.size(); ++cut) {
                    if (a.has(x.substr(0, cut)) && b.has(x.substr(cut))) return true;
                  }
                  return false;
                }};
    }
  }

  std::mt19937 random_{2026};
};

const Alphabet bits({"0", "1"});

Term binary_term(const std::string& yaml) {
  return read_term(*yaml_tree("language: " + yaml).find("language"), {bits});
}

Dfa binary_dfa(const std::string& yaml) { return compile_term(binary_term(yaml), bits, Limits()); }

}  // namespace

TEST_CASE("a term's DFA accepts the words that the term describes") {
  std::vector<std::string> words{""};
  for (std::size_t i = 0; words[i].size() < 6; ++i) {
    words.insert(words.end(), {words[i] + "0", words[i] + "1"});
  }
  RandomTerms terms;
  for (int trial = 0; trial < 300; ++trial) {
    const Meaning term = terms.term(2);
    const Dfa dfa = binary_dfa(term.yaml);
    const auto wrong = std::find_if(words.begin(), words.end(), [&](const std::string& word) {
      return dfa.accepts(read_word(Node::scalar(word), bits)) != term.has(word);
    });
    CAPTURE(term.yaml);
    REQUIRE((wrong == words.end() ? "no word" : *wrong) == "no word");
  }
}

TEST_CASE("one language has one DFA, however it is stated") {
  const Dfa no_11 = binary_dfa("{not: {contains: 11}}");
  CHECK(no_11.size() == 3);
  CHECK(binary_dfa("{regex: (0+10)*(1+ε)}") == no_11);
  CHECK(binary_dfa("(0+10)*(1+ε)") == no_11);
  CHECK(binary_dfa("{regex: '(0|10)*1?', regex_syntax: posix}") == no_11);
  CHECK(binary_dfa("{automaton: {start: A, accept: [A, B], "
                   "transitions: {A: {0: A, 1: B}, B: {0: A}}}}") == no_11);
  CHECK(binary_dfa("{number: {base: 2, mod: 23, is: 0}}").size() == 23);
  CHECK(binary_dfa("{symbol_at: {position: -3, is: 1}}").size() == 8);
}

TEST_CASE("a faulty term is refused with its cause") {
  const auto code = [](const std::string& yaml) { return refusal_code([&] { binary_dfa(yaml); }); };
  CHECK(code("{contians: 11}") == "unknown-key");
  CHECK(code("{contains: 12}") == "foreign-symbol");
  CHECK(code("{regex: 0a}") == "foreign-symbol");
  CHECK(code("{contains: 1, ends_with: 0}") == "several-terms");
  CHECK(code("contains 11") == "expected-term");
  CHECK(code("{length: {mod: 3}}") == "missing-key");
  CHECK(code("{length: {mod: 3, is: 3}}") == "expected-number");
  CHECK(code("{count: {of: 1}}") == "bad-bound");
  CHECK(code("{symbol_at: {position: 0, is: 1}}") == "bad-term");
  CHECK(code("{automaton: other.yaml}") == "no-files");
  CHECK(code("{length: {exactly: 999999999}}") == "too-many-states");
}

TEST_CASE("a term reads as English") {
  const auto english = [](const std::string& yaml) {
    return describe_term(binary_term(yaml), bits);
  };
  CHECK(english("{not: {contains: 11}}") == "do not contain 11");
  CHECK(english("{count: {of: 1, at_least: 2}}") == "have at least two 1s");
  CHECK(english("{count: {of: 01, exactly: 1}}") == "have exactly one occurrence of 01");
  CHECK(english("{length: {mod: 2, is: 0}}") == "have an even number of symbols");
  CHECK(english("{not: {any: [{starts_with: 0}, {symbol_at: {position: -3, is: 1}}]}}") ==
        "do not start with 0 and do not have 1 as their third symbol from the end");
}

}  // namespace deltahat::test
