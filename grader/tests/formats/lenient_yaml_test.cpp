// The pass in front of the YAML parser: what it leaves alone, mends and refuses.
#include "grader/formats/yaml/yaml.hpp"

#include <doctest/doctest.h>

#include "grader/base/text.hpp"
#include "grader/formats/yaml/tree_builder.hpp"
#include "grader/tests/formats/reading.hpp"

namespace deltahat::test {
namespace {

std::string strict_outline(std::string_view text) {
  const Limits limits;
  Rewrite untouched(text);
  untouched.finish();
  TreeBuilder tree(untouched, limits);
  parse_yaml(untouched.text(), tree);
  return outline_of(tree.take_root());
}

struct Spelling {
  std::string_view text;
  std::string_view reading;
};

void expect_documents(std::initializer_list<Spelling> spellings) {
  for (const Spelling& each : spellings) {
    CHECK_MESSAGE(document_of(each.text) == std::string(each.reading), std::string(each.text));
  }
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string whole;
  while (count-- > 0) whole += text;
  return whole;
}

}  // namespace

TEST_CASE("valid YAML keeps its meaning") {
  for (const std::string text : {
           "prompt: Use “curly” quotes, a\u00A0b, {0:1} and x:y.\npoints: 1",
           "prompt: “Curly” first\n  and then:more\n\n  - not a list\nkind: dfa",
           "prompt: |\n  a:b\tc\n    # kept\n\n  “q”: [\nkind: dfa",
           "prompt: >-\n  it's \"open\n  {0,1: x\nkind: dfa",
           "prompt:\n  ratio:two and\n  more\nkind: dfa",
           "prompt: \"two\n  lines: here\"\nkind: 'it''s\n  so'",
           "hints:\n  - a:b\n  - “x”\n  - it's 5\"\n  - |\n    k:v\n",
           "hints: [a:b, “c”, (d, e)]",
           "a: 1 # b:2 \"open\n# {[\nc: d#e",
           "url: http://example.org/a:b\nlist:\n- http://example.org\n- 12:30",
           "words: [(, ), (a, b), a:b]",
           "a:\n- b: 1\n  c:\n  - d\n-   e: 2\n    f: 3\n- - g\n  - h\n",
           "base: &x {a: 1}\ncopy: *x\nblock: &y\n  - 1\nagain: [*y, *x]",
           "%YAML 1.2\n---\na: !!str 1\n...\n",
           "? [a, b]\n: c\n? d\n: e",
           "s_1:\n  :submitters:\n  - :name: Sample One\n    :sid: '7'\n  :at: 2020-01-01 10:00:00",
           "s: !ruby/hash:Table\n  name: !binary |-\n    Sm9z\n",
           "{\"a\":1,\"b\":[true,{\"c\":\"\\u00e9\\n\\/\"}],\n\t\"d\": {}}",
           "a: [\n  1, # one\n  2,\n]\nb: {\n  c: d\n}",
           "  a: 1\n  b:\n      c: 2\n",
           "a: x = y\nb=c: d",
           "{a: [1,\n    'two\n    lines: here']}",
           "exercises:\n- re: {points: 3}",
           "transitions:\n  q0:a: {x:y: z}\n  title: {0: q0:a}",
       }) {
    CHECK_MESSAGE(document_of(text) == strict_outline(text), text);
  }
}

TEST_CASE("valid YAML that yaml-cpp alone would get wrong") {
  expect_documents({
      {"a: [null, Null, ~, NULL]\nnull: null", "{a: [<null>, <Null>, <~>, <NULL>], null: <null>}"},
      {"hints: [Why?, What, then?]", "{hints: [<Why?>, <What>, <then?>]}"},
      {R"(a: "\ud835\udfd8\_")", "{a: <𝟘\u00A0>}"},
      {"r: &r {0: A, 1: B}\ns: {<<: *r, 1: C}", "{r: {0: <A>, 1: <B>}, s: {1: <C>, 0: <A>}}"},
  });
}

TEST_CASE("beginners' punctuation is mended") {
  expect_documents({
      {"a:1\nb:[x]\nc:{0:A,1:[B,C]}", "{a: <1>, b: [<x>], c: {0: <A>, 1: [<B>, <C>]}}"},
      {"a:\n  0:A\n  1 :B", "{a: {0: <A>, 1: <B>}}"},
      {"a = 1\nb={x, y}", "{a: <1>, b: {x: ~, y: ~}}"},
      {"a: 0: A, 1: B", "{a: {0: <A>, 1: <B>}}"},
      {"a: \"x\", \"y\" # z\nb: {p}, {q}", "{a: [<x>, <y>], b: [{p: ~}, {q: ~}]}"},
      {"a: {0: A},\nb: [1];", "{a: {0: <A>}, b: [<1>]}"},
      {"a: [x, #, *, !, -, @, &, |, >, ?, %]",
       "{a: [<x>, <#>, <*>, <!>, <->, <@>, <&>, <|>, <>>, <?>, <%>]}"},
      {"a: {#: p, *: q, -: r}\nb: -", "{a: {#: <p>, *: <q>, -: <r>}, b: <->}"},
      {"a:\n-[x]\n• y\n– z", "{a: [[<x>], <y>, <z>]}"},
      {"// note\n```yaml\na: 1\n```", "{a: <1>}"},
      {"regex: [ab]*c # why", "{regex: <[ab]*c>}"},
      {"invariants:\n  start: {regex: [ab]*}", "{invariants: {start: {regex: <[ab]*>}}}"},
      {"'0', “1”: A", "{[<0>, <1>]: <A>}"},
      {"regex: [ab]", "{regex: <[ab]>}"},
      {"regex: !a b", "{regex: <!a b>}"},
      {R"(regex: "a\+b")", R"({regex: <a\+b>})"},
      {"l: {not: {regex: [01]*1{2,3}0?}}", "{l: {not: {regex: <[01]*1{2,3}0?>}}}"},
      {"explanation: A means: it's even\n  So: done",
       "{explanation: <A means: it's even So: done>}"},
      {"title: \"Big\" things\nprompt: {0,1}* is",
       "{title: <\"Big\" things>, prompt: <{0,1}* is>}"},
      {"prompt: `01` is a word", "{prompt: <`01` is a word>}"},
  });
}

TEST_CASE("what a word processor puts in is mended") {
  expect_documents({
      {"a: {“0,1”: ‘B’, \"2”: „C“}", "{a: {0,1: <B>, 2: <C>}}"},
      {"“a”: “it's”\nb: ‘’", "{a: <it's>, b: <>}"},
      {"a:\u00A0[x,\u00A0y]\u00A0\nb:\n\u00A0\u00A0c:\u2003d", "{a: [<x>, <y>], b: {c: <d>}}"},
      {"a：[x，y]\nb: {0：A}", "{a: [<x>, <y>], b: {0: <A>}}"},
      {"a:\tx\nb:\n\tc:\n\t\td: 1\n\te: 2", "{a: <x>, b: {c: {d: <1>}, e: <2>}}"},
      {"prompt: |\n\tone\n\ttwo\nb: 1", "{prompt: <one\ntwo\n>, b: <1>}"},
  });
}

TEST_CASE("uneven indentation is read as the nearest level") {
  const std::string_view rows = "{t: {A: <1>, B: <2>, C: <3>}, u: <4>}";
  expect_documents({
      {"t:\n  A: 1\n\tB: 2\n  C: 3\nu: 4", rows},
      {"t:\n\tA: 1\n    B: 2\n\tC: 3\nu: 4", rows},
      {"t:\n  A: 1\n   B: 2\n  C: 3\nu: 4", rows},
      {"t:\n    A: 1\n  B: 2\n    C: 3\nu: 4", rows},
      {" t:\n  A: 1\n  B: 2\n  C: 3\nu: 4", rows},
      {"title: x\n points: 5", "{title: <x>, points: <5>}"},
  });
}

TEST_CASE("what a parser would misread is refused at its place") {
  expect_documents({
      {"a: 1\nb: 2\na: 3", "duplicate-key 3:1"},
      {"a: {0: A, \"0\": B}", "duplicate-key 1:11"},
      {"a: \"x\nb: y", "unclosed-quote 1:4"},
      {"a: \"x\nb: y\"", "unclosed-quote 1:4"},
      {"a: 'x\nb: 'y'", "unclosed-quote 1:4"},
      {"a:\n  C: {\"0,1: C}\n  D: {\"0,1\": D}", "unclosed-quote 2:7"},
      {"a: “x\nb: y", "unclosed-quote 1:4"},
      {"a: [x, y\nb: z", "unclosed-bracket 1:4"},
      {"a:\n  A: {0: A, 1: B\n  B: {0: A}", "unclosed-bracket 2:6"},
      {"a: [x, y}", "unclosed-bracket 1:4"},
      {"a: {0: A 1: B}", "missing-comma 1:5"},
      {"a: [x, , y]", "stray-comma 1:8"},
      {"a: [x] y", "bad-yaml 1:8"},
      {"My answer\na: 1", "bad-yaml 1:1"},
      {"transitions:\n  A {0: A}", "bad-yaml 2:5"},
      {"transitions:\n  A: (0: A, 1: B)", "bad-yaml 2:6"},
      {"transitions:\n  A:\n    0: A, 1: B", "bad-yaml 3:8"},
      {"a: 1\nb 2", "bad-yaml 2:1"},
      {"a: 1\n---\nb: 2", "several-documents 3:1"},
      {"---\na: 1\n---\n", "{a: <1>}"},
      {"a: &a [*a]", "alias-loop 1:8"},
      {"transitions:\n  A:\n    #: B", "{transitions: {A: ~}} ! hash-comment"},
  });
}

TEST_CASE("places are in the file as written") {
  const std::string text = "é:\u00A0{“ε”:null,\tb:[x,y]} # c\nt:\n\tk:v\nregex: [ab]*";
  std::vector<Finding> findings;
  const Node document = read_document(text, {}, findings);
  const Node& map = *document.find("é");
  CHECK(text_at(text, map.place) == "{“ε”:null,\tb:[x,y]}");
  CHECK(text_at(text, map.entries[0].key.place) == "“ε”");
  CHECK(map.entries[0].key.quoted);
  CHECK(text_at(text, map.find("ε")->place) == "null");
  CHECK_FALSE(map.find("ε")->quoted);
  CHECK(text_at(text, map.find("b")->place) == "[x,y]");
  CHECK(document.find("t")->find("k")->place == Place{3, 4, 1});
  CHECK(text_at(text, document.find("regex")->place) == "[ab]*");
}

TEST_CASE("each limit refuses a document just past it") {
  CHECK(document_of("a: 12345", {.bytes = 8}) == "{a: <12345>}");
  CHECK(document_of("a: 123456", {.bytes = 8}) == "too-large 0:0");
  CHECK(document_of("[[[a]]]", {.nesting = 3}) == "[[[<a>]]]");
  CHECK(document_of("[[[[a]]]]", {.nesting = 3}) == "too-deep 1:4");
  CHECK(document_of("a:\n b:\n  c:\n   d: 1", {.nesting = 3}).starts_with("too-deep"));
  for (const std::string_view opener : {"[", "{a: ", "- ", "? "}) {
    CHECK(document_of(repeated(opener, 20'000), {.nesting = 1'000'000}).starts_with("too-deep"));
  }
  std::string laughs = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n";
  for (int level = 1; level < 12; ++level) {
    const std::string name = "a" + std::to_string(level);
    laughs +=
        name + ": &" + name + " [" + repeated("*a" + std::to_string(level - 1) + ", ", 9) + "]\n";
  }
  CHECK(document_of(laughs).starts_with("too-many-aliases"));
}

}  // namespace deltahat::test
