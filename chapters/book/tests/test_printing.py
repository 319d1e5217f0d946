"""The rules that only LuaLaTeX can enforce, and text that must survive it."""

import json

from .project import ODD_LENGTH, BookTest, diagram, output_of, printed_text

AWKWARD = r"50% of $5 & #1 a_b ~ ^ {xs} \input{/none} \end{document} *no* [so](it) <em> @ch:it"
NO_FONT_HAS = "\U00013000"


class Printing(BookTest):
    def test_peoples_text_stays_text(self) -> None:
        state = r"<\bad>&%$#_"
        machine = {"start": state, "accept": [state], "transitions": [[state, "%", state]]}
        self.write("exercises/01_one/odd.yaml", json.dumps({
            "kind": "compute", "title": r"\title & co", "given": machine,
            "prompt": f"{AWKWARD}\n\n:::\n\n# Hash `\\x}}%`",
            "questions": [{"delta_hat": {"from": state, "word": "%"}}]}))
        self.write("solutions/01_one/odd.yaml",
                   json.dumps({"answers": [state], "explanation": r"Since \def\it{} 100%."}))
        self.assert_builds("--edition", "instructor", "--paper", "letter",
                           "--title", r"R&D #1 \bye 5% -- $_{", "--subtitle", "~^}")
        pdf = self.output / "deltahat-instructor.pdf"
        text = printed_text(pdf).replace(" ", "")
        for expected in (AWKWARD, r"\title & co", r"::: # Hash \x}%", state,
                         r"Since \def\it{} 100%.", r"R&D #1 \bye 5%", "$_{", "~^}"):
            self.assertIn(expected.replace(" ", ""), text)
        self.assertIn("612 x 792", output_of("pdfinfo", pdf))
        self.assertFalse((self.output / "deltahat.pdf").exists())

    def test_a_missing_glyph_in_the_text_leaves_no_book(self) -> None:
        self.write("build/book/deltahat.pdf", "an older book")
        self.chapter("02_two", f"A hieroglyph: {NO_FONT_HAS}.")
        done = self.make("--edition", "student")
        self.assertEqual(done.returncode, 1)
        self.assertIn("Missing character", done.stderr)
        self.assertFalse((self.output / "deltahat.pdf").exists())

    def test_a_missing_glyph_in_a_figure(self) -> None:
        machine = {**ODD_LENGTH, "accept": [], "states": ["even", "odd", NO_FONT_HAS]}
        self.chapter("02_two", "!figure m", diagram("m", machine))
        done = self.make("--edition", "student")
        self.assertEqual(done.returncode, 1)
        self.assertIn("2-m.svg: the book's fonts have no", done.stderr)
