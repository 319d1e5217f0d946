"""No model answer is in the student's edition of the real book.

Each search is also run on the instructor's edition, which shows that it can find what it seeks.
"""

import json
import re
import unicodedata
import unittest

from weaver.book import HERE
from weaver.workbook import Workbook

from .project import BUILD, printed_text

BOOK = BUILD / "book"
# A shorter expression, such as (0+1)*, may well stand in the text for its own sake.
TELLING_LENGTH = 10


def letters(text: str) -> str:
    """What is left of a sentence whatever its typesetting."""
    return re.sub("[^a-z]", "", unicodedata.normalize("NFKC", text).lower())


def longest_phrase(explanation: str) -> str:
    return max(map(letters, re.split("[^A-Za-z ,.\n]", explanation)), key=len)[:60]


class Leaks(unittest.TestCase):
    solutions: dict[str, dict[str, str]]
    student: str
    instructor: str

    @classmethod
    def setUpClass(cls) -> None:
        workbook = Workbook(HERE.parent.parent, BUILD / "deltahat")
        cls.solutions = {name: solution.fields for name, exercise in workbook.exercises.items()
                         if (solution := workbook.solution(exercise))}
        if not all((BOOK / pdf).exists() for pdf in ("deltahat.pdf", "deltahat-instructor.pdf")):
            raise AssertionError(f"build both editions of the whole book into {BOOK} first")
        cls.student = printed_text(BOOK / "deltahat.pdf")
        cls.instructor = printed_text(BOOK / "deltahat-instructor.pdf")

    def test_explanations(self) -> None:
        student, instructor = letters(self.student), letters(self.instructor)
        self.assertTrue(self.solutions)
        for name, solution in self.solutions.items():
            with self.subTest(name):
                phrase = longest_phrase(solution["explanation"])
                self.assertTrue(phrase in instructor, f"the instructor lacks {phrase}")
                self.assertFalse(phrase in student, f"the student has {phrase}")

    def test_expressions(self) -> None:
        student, instructor = self.student.replace(" ", ""), self.instructor.replace(" ", "")
        expressions = [solution["regex"].replace(" ", "") for solution in self.solutions.values()
                       if len(solution.get("regex", "")) >= TELLING_LENGTH]
        self.assertTrue(expressions)
        for expression in expressions:
            with self.subTest(expression):
                self.assertTrue(expression in instructor)
                self.assertFalse(expression in student)

    def test_answer_blocks_and_their_pictures(self) -> None:
        def blocks(edition: str) -> int:
            document = json.loads((BOOK / edition / "book.json").read_text(encoding="utf-8"))
            return json.dumps(document).count('["solution"]')

        self.assertEqual(blocks("instructor"), len(self.solutions))
        self.assertEqual(blocks("student"), 0)
        self.assertTrue(list(BOOK.glob("instructor/figures/answer-*")))
        self.assertEqual(list(BOOK.glob("student/figures/answer-*")), [])
