"""Nothing can drift: each way of breaking a rule fails the build and says where."""

from .project import ODD_LENGTH, SOLUTION, SPEC, BookTest, diagram, woven_text

EVEN_LENGTH = {**ODD_LENGTH, "accept": ["even"]}
HEADER = "// listing answer\nint answer = 42;\nint secret = 1;  // hide\n// end listing\n"
THEOREM = '::: {.theorem #thm:plain title="Plain"}\nIt is so.\n:::\n'
PROOF = "::: proof\nLook.\n:::\n"
TEST = '// listing test\nTHEOREM("plain") {}\n// end listing'


class Placing(BookTest):
    def test_everything_is_put_in_its_place(self) -> None:
        self.write("chapters/02_two/answer.hpp", HEADER)
        self.chapter(
            "02_two",
            "There are {{n}}, as @fig:even, @thm:plain and @ex:odd show [@knuth1984].\n\n"
            f"!figure even: A machine.\n\n!listing answer\n\n{THEOREM}{PROOF}",
            {"name": "n", "kind": "formula", "text": "17"}, diagram("even", EVEN_LENGTH), code=TEST)
        self.assert_builds("--weave-only")
        text = woven_text(self.output / "student")
        self.assertIn("There are 17, as Figure 2.1, Theorem 2.1 and Exercise 1.1 show (Knuth 1984)",
                      text)
        self.assertIn("int answer = 42;", text)
        self.assertNotIn("secret", text)
        self.assertIn('id="e0-1"', (self.output / "student/figures/2-even.svg").read_text())

    def test_unknown_names(self) -> None:
        self.chapter("02_two", "!listing a\n\n!figure b: Caption.\n\n!exercise c\n\n{{d}} @fig:e"
                               "\n\n[@nobody1900]\n\n!picture f")
        self.assert_fails("02_two/chapter.cpp:8: no header of this chapter has a listing `a`",
                          "chapter.cpp:10: the chapter's tests record nothing named `b`",
                          "chapter.cpp:12: exercises/ has no exercise `c`",
                          "chapter.cpp:14: the chapter's tests record nothing named `d`",
                          "chapter.cpp:14: nothing is labelled `fig:e`", "nobody1900 not found",
                          "`!picture` is none of")

    def test_things_never_placed(self) -> None:
        self.write("chapters/01_one/answer.hpp", HEADER)
        self.chapter("01_one", "Nothing.", diagram("even", EVEN_LENGTH))
        self.assert_fails("answer.hpp:1: listing `answer` is never placed",
                          "`even` is recorded but never placed", "no chapter places exercise `odd`")

    def test_a_spec_that_the_assignment_omits(self) -> None:
        self.write("exercises/01_one/forgotten.yaml", SPEC)
        self.assert_fails("exercises/01_one/forgotten.yaml: the assignment does not list")

    def test_names_used_twice(self) -> None:
        self.chapter("02_two", "!exercise odd\n\n!figure m", diagram("m", EVEN_LENGTH),
                     diagram("m", {**EVEN_LENGTH, "start": "odd"}), code=f"{TEST}\n{TEST}")
        self.assert_fails("`ex:odd` is also at", "`m` is recorded twice",
                          "there is already a listing `test`")

    def test_a_theorem_needs_its_proof_and_its_test(self) -> None:
        self.chapter("02_two", THEOREM)
        self.assert_fails("this theorem has no proof", "no listing has this theorem's test")

    def test_broken_markup(self) -> None:
        self.chapter("02_two", "Half a $formula.\n\n\\input{x}\n\n::: note\nOpen.",
                     code=f"// listing wide\n// {'x' * 76}\n// end listing")
        self.assert_fails("`$formula.` was read as plain text", "is LaTeX outside a formula",
                          "no `:::` closes this block", "over 78 columns")

    def test_a_footnote_where_print_would_lose_it(self) -> None:
        self.chapter("02_two", "::: note\nA box.^[Lost.]\n:::")
        self.assert_fails("a footnote cannot stand in a note")

    def test_a_look_must_fit_its_machine_and_the_page(self) -> None:
        self.chapter("02_two", "!figure a b c", diagram("a", EVEN_LENGTH, path=["even", "even"]),
                     diagram("b", EVEN_LENGTH, at={"even": [0, 0]}),
                     diagram("c", EVEN_LENGTH, at={"even": [0, 0], "odd": [20, 0]}))
        self.assert_fails("no arrow from even to even", "state odd has no place",
                          "too large to be legible")

    def test_a_given_figure_must_be_the_exercises_automaton(self) -> None:
        self.write("exercises/01_one/odd.yaml",
                   "kind: minimize\ngiven: {start: p, accept: [], transitions: {p: {a: p}}}\n")
        self.chapter("01_one", "!figure m: A machine.\n\n!exercise odd given=m",
                     diagram("m", EVEN_LENGTH))
        self.assert_fails("`m` is not the automaton of `odd`")

    def test_a_failing_chapter(self) -> None:
        self.write("build/tests/chapter_02_two", "#!/bin/sh\necho 'CHECK failed'; exit 1\n")
        self.assert_fails("chapter_02_two failed", "CHECK failed")

    def test_a_draft_goes_on(self) -> None:
        self.chapter("02_two", "See @fig:later.")
        done = self.make("--weave-only", "--draft")
        self.assertEqual(done.returncode, 0)
        self.assertIn("fig:later", done.stderr)


class Answers(BookTest):
    def test_only_the_instructor_gets_the_answer(self) -> None:
        self.assert_builds("--weave-only")
        self.assertIn("flips the parity", woven_text(self.output / "instructor"))
        self.assertTrue((self.output / "instructor/figures/answer-odd.svg").exists())
        self.assertNotIn("flips the parity", woven_text(self.output / "student"))
        self.assertEqual(list((self.output / "student/figures").iterdir()), [])

    def test_a_figure_may_give_an_answer_away_only_on_purpose(self) -> None:
        self.chapter("02_two", "!figure m", diagram("m", ODD_LENGTH))
        self.assert_fails("02_two/chapter.cpp: `m` gives away exercise `odd`")
        self.chapter("01_one", "!exercise odd worked")
        self.assert_builds("--weave-only")

    def test_only_the_instructors_edition_needs_the_solutions(self) -> None:
        (self.root / "solutions/01_one/odd.yaml").unlink()
        self.assert_builds("--weave-only", "--edition", "student")
        self.assert_fails("solutions/01_one/odd.yaml is missing")

    def test_a_wrong_model_answer_is_not_printed(self) -> None:
        self.write("solutions/01_one/odd.yaml", SOLUTION.replace("[q]", "[p]"))
        self.assert_fails("solutions/01_one/odd.yaml is not a correct answer")


class Choosing(BookTest):
    def test_a_chapter_alone_keeps_its_numbers_and_needs_no_other_program(self) -> None:
        (self.root / "build/tests/chapter_01_one").unlink()
        self.chapter("02_two", "## Back {#sec:back}\n\nSee @ex:odd and @sec:back.")
        self.assert_builds("--weave-only", "--chapters", "2")
        text = woven_text(self.output / "student")
        self.assertIn("See Exercise 1.1 of the full book and Section 2.1.", text)
        self.assertNotIn("Title 01", text)

    def test_bad_choices(self) -> None:
        for option, value, message in (("--chapters", "1,7", "there is no chapter 7"),
                                       ("--chapters", "2-1", "not a number or a range"),
                                       ("--paper", "foolscap", "invalid choice")):
            with self.subTest(value):
                done = self.make(option, value)
                self.assertEqual(done.returncode, 2)
                self.assertIn(message, done.stderr)
