"""Finds the figures that are answers to exercises.

The grader has the last word. Comparing short words with the model answer first saves asking it
about every pair of a figure and an exercise.
"""

import json
from collections import deque
from dataclasses import asdict

from .machine import Machine
from .notation import EPSILON
from .workbook import Workbook

COMPARED_WORDS = 400
Fingerprint = frozenset[tuple[str, ...]]


def fingerprint(machine: Machine) -> Fingerprint:
    """The accepted words among the first few in length order."""
    moves: dict[tuple[str, str], set[str]] = {}
    for p, a, q in machine.transitions:
        moves.setdefault((p, a), set()).add(q)

    def step(states: set[str], symbol: str) -> set[str]:
        return {q for p in states for q in moves.get((p, symbol), ())}

    def closed(states: set[str]) -> set[str]:
        more = step(states, EPSILON) - states
        return closed(states | more) if more else states

    accepted = set()
    queue: deque[tuple[tuple[str, ...], set[str]]] = deque([((), closed({machine.start}))])
    room = COMPARED_WORDS
    while queue:
        word, states = queue.popleft()
        if not states.isdisjoint(machine.accept):
            accepted.add(word)
        for symbol in sorted(machine.alphabet)[:max(room, 0)]:
            queue.append(((*word, symbol), closed(step(states, symbol))))
        room -= len(machine.alphabet)
    return frozenset(accepted)


class LeakFinder:
    def __init__(self, workbook: Workbook, worked: set[str]) -> None:
        self.workbook = workbook
        self.suspects: dict[Fingerprint, list[str]] = {}
        for name, exercise in workbook.exercises.items():
            solution = None if name in worked else workbook.solution(exercise)
            if solution and solution.machine:
                self.suspects.setdefault(fingerprint(solution.machine), []).append(name)

    def answered_by(self, machine: Machine) -> list[str]:
        answer = json.dumps(asdict(machine))
        return [name for name in self.suspects.get(fingerprint(machine), [])
                if self.workbook.is_answered_by(self.workbook.exercises[name], answer)]
