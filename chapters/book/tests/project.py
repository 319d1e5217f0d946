"""A small book in a scratch folder, for tests to spoil in one way at a time."""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from weaver.book import HERE
from weaver.machine import Json

BUILD = Path(os.environ["DELTAHAT_BUILD"])

ODD_LENGTH: Json = {
    "alphabet": ["a"], "states": ["even", "odd"], "start": "even", "accept": ["odd"],
    "transitions": [["even", "a", "odd"], ["odd", "a", "even"]]}
SPEC = """\
title: Odd length
kind: dfa
prompt: Design a DFA for the words of odd length.
alphabet: [a]
language: {length: {mod: 2, is: 1}}
"""
SOLUTION = """\
start: p
accept: [q]
transitions: {p: {else: q}, q: {a: p}}
explanation: Every symbol flips the parity.
"""


def diagram(name: str, machine: Json, **look: object) -> Json:
    """The record that diagram() in chapters/support/figures.cpp writes."""
    return {"name": name, "kind": "diagram", "machine": machine, "has_sets": False, "at": {},
            "bend": [], "loop": {}, "label_at": [], "path": [], "marked": [], "hidden": [],
            "dashed": "", "order": [], "columns": [], "unfilled": [], "note": "", **look}


class BookTest(unittest.TestCase):
    """Starts with two chapters that break no rule. The first sets the exercise `odd`."""

    def setUp(self) -> None:
        self.root = Path(tempfile.mkdtemp(prefix="deltahat book "))
        self.addCleanup(shutil.rmtree, self.root)
        self.output = self.root / "build/book"
        self.write("exercises/assignment.yaml",
                   "title: Test\nchapters: {01_one: One}\nexercises: [01_one/odd.yaml]\n")
        self.write("exercises/01_one/odd.yaml", SPEC)
        self.write("solutions/01_one/odd.yaml", SOLUTION)
        self.chapter("01_one", "!exercise odd")
        self.chapter("02_two", "Nothing here.")
        (self.root / "build/deltahat").symlink_to(BUILD / "deltahat")

    def write(self, path: str, text: str) -> None:
        (self.root / path).parent.mkdir(parents=True, exist_ok=True)
        (self.root / path).write_text(text, encoding="utf-8")

    def chapter(self, name: str, prose: str, *records: Json, code: str = "") -> None:
        """`prose` starts on line 8. A script stands in for the chapter's compiled program."""
        self.write(f"chapters/{name}/chapter.cpp",
                   f"/*:\n# Title {name[:2]}\n\n::: goals\n- begin.\n:::\n\n{prose}\n*/\n{code}\n"
                   "/*:\n::: summary\n- The end.\n:::\n*/\n")
        program = f"build/tests/chapter_{name}"
        self.write(f"{program}.jsonl", "".join(json.dumps(record) + "\n" for record in records))
        self.write(program, '#!/bin/sh\ncat "$0.jsonl" >> "$DELTAHAT_RECORDS"\n')
        (self.root / program).chmod(0o755)

    def make(self, *options: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [str(HERE / "make-book.sh"), str(self.root / "build"), "--source", str(self.root),
             "--no-build", *options], capture_output=True, encoding="utf-8", check=False)

    def assert_builds(self, *options: str) -> None:
        done = self.make(*options)
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def assert_fails(self, *messages: str) -> None:
        done = self.make("--weave-only")
        self.assertEqual(done.returncode, 1, done.stderr)
        for message in messages:
            self.assertIn(message, done.stderr)
        self.assertNotIn("Traceback", done.stderr)


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout


def woven_text(edition: Path) -> str:
    return " ".join(output_of("pandoc", edition / "book.json", "--to", "plain", "--quiet").split())


def printed_text(pdf: Path) -> str:
    return " ".join(output_of("pdftotext", "-raw", pdf, "-").split())
