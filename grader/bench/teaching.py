"""The rows for what students and instructors do: check one answer, and grade a class."""
from __future__ import annotations

import json
import textwrap
from pathlib import Path
from random import Random
from typing import Callable

import automata
from automata import Automaton
from measure import Bench, require

COLUMNS = ["Deltahat", "`cat`", "÷ `cat`", "Target"]
LARGEST_ANSWER = 12

PARITIES = automata.explore(
    (0, 0), lambda odd: [(0, (1 - odd[0], odd[1])), (1, (odd[0], 1 - odd[1]))],
    lambda odd: odd == (0, 0))
THIRD_FROM_END = automata.explore(
    "000", lambda last: [(bit, f"{last[1:]}{bit}") for bit in automata.BITS],
    lambda last: last[0] == "1")
EXERCISES = [
    *(("dfa", automata.divisible_by(divisor)) for divisor in (3, 5, 7)),
    ("dfa", PARITIES),
    ("dfa", THIRD_FROM_END),
    *(("nfa", automata.one_from_end(place)) for place in (2, 3, 5)),
    ("nfa", automata.containing([1, 0, 1])),
    ("nfa", automata.containing([0, 1, 1, 0, 1])),
]


def spec(kind: str, model: Automaton) -> str:
    return (f"kind: {kind}\nalphabet: [0, 1]\nlanguage:\n  automaton:\n"
            + textwrap.indent(model.yaml(), "    "))


def attempt(kind: str, model: Automaton, slips: int, random: Random) -> Automaton:
    clones = random.randint(0, min(model.states, LARGEST_ANSWER - model.states))
    answer = automata.disguised(model, clones, random, as_dfa=kind == "dfa")
    for _ in range(slips):
        answer = automata.with_slip(answer, random)
    return answer


def check_right(bench: Bench, _: str) -> tuple[list[str], bool]:
    answer = Path(__file__).resolve().parents[2] / "solutions/02_dfa/no-11.yaml"
    run = bench.deltahat("check", "no-11", answer)
    return [str(run), "", "", "< 10 ms"], run.seconds < 0.010


def check_wrong(bench: Bench, name: str) -> tuple[list[str], bool]:
    """Two moves of the DFA for multiples of 7 are wrong, so the repair takes two changes."""
    model = automata.divisible_by(7)
    moves = [(p, bit, (q + 3) % 7 if (p, bit) in ((2, 1), (5, 0)) else q)
             for p, bit, q in model.moves]
    answer = bench.write(f"{name}/answer.yaml", Automaton(7, moves, model.accepting).yaml())
    run = bench.deltahat("check", bench.write(f"{name}/sevens.yaml", spec("dfa", model)), answer,
                         "--json", expect=(1,))
    require(bool(json.loads(run.output)["repair"]), "the feedback has no repair")
    return [str(run), "", "", "< 50 ms"], run.seconds < 0.050


def check_expression(bench: Bench, name: str, expression: str,
                     mended: bool) -> tuple[list[str], bool]:
    task = ("kind: regex\nalphabet: [0, 1]\nregex_syntax: posix\n"
            "language: {not: {contains: '101'}}\n")
    run = bench.deltahat("check", bench.write(f"{name}/task.yaml", task),
                         bench.write(f"{name}/answer.yaml", f"regex: '{expression}'\n"),
                         "--json", expect=(1,))
    require(bool(json.loads(run.output)["repaired_regex"]) == mended, "the repair is not as meant")
    return [str(run), "", "", "< 50 ms"], run.seconds < 0.050


def write_class(bench: Bench, name: str, students: int) -> set[tuple[str, str]]:
    """Gives the student and exercise of each answer that was left without a slip."""
    random = bench.random(name)
    untouched = set()
    for number, (kind, model) in enumerate(EXERCISES, start=1):
        bench.write(f"{name}/exercises/q{number}.yaml", spec(kind, model))
        for student in (f"sample{i:05}" for i in range(students)):
            slips = random.choice((0, 0, 1, 2))
            bench.write(f"{name}/submissions/{student}/q{number}.yaml",
                        attempt(kind, model, slips, random).yaml())
            if slips == 0:
                untouched.add((student, f"q{number}"))
    return untouched


def grade(bench: Bench, name: str, students: int) -> tuple[list[str], bool]:
    untouched = write_class(bench, name, students)
    folder = bench.folder / name
    cat = bench.repeated(["bash", "-c", 'find "$1" -type f -exec cat {} + >/dev/null', "bash",
                          folder / "submissions"], 600)
    ours = bench.deltahat("grade", folder / "exercises", folder / "submissions", "--no-html",
                          "-o", folder / "grades")

    report = json.loads((folder / "grades/results.json").read_text(encoding="utf-8"))
    status = {(student["name"], result["exercise"]): result["status"]
              for student in report["students"] for result in student["results"]}
    require(len(status) == students * len(EXERCISES), "some answers have no result")
    require(set(status.values()) == {"correct", "wrong"}, "some answers have no verdict")
    require(all(status[answer] == "correct" for answer in untouched), "a right answer is wrong")

    ratio = ours.seconds / cat.seconds
    most_megabytes = students // 5
    return ([str(ours), cat.time(), f"{ratio:.3g}", f"≤ 10 × `cat`, < {most_megabytes} MB"],
            ratio <= 10 and ours.megabytes < most_megabytes)


ROWS: dict[str, Callable[[Bench, str], tuple[list[str], bool]]] = {
    "check-right": check_right,
    "check-wrong": check_wrong,
    "check-regex": lambda bench, name: check_expression(bench, name, "0*(1|00)*", True),
    "check-regex-far": lambda bench, name: check_expression(
        bench, name, "(0*1*)|(1*0*)|(0110)*|(1001)*|(01)*", False),
    "class10k": lambda bench, name: grade(bench, name, 1000),
    "class100k": lambda bench, name: grade(bench, name, 10_000),
}
