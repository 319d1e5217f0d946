"""An automaton, as the chapters record it and the grader prints it, and how it should look."""

from dataclasses import dataclass, field
from typing import Any

from .notation import EPSILON

Json = dict[str, Any]
Pair = tuple[str, str]


@dataclass
class Machine:
    alphabet: list[str]
    states: list[str]
    start: str
    accept: list[str]
    transitions: list[tuple[str, str, str]]

    @staticmethod
    def of(json: Json) -> "Machine":
        moves = [(p, a or EPSILON, q) for p, a, q in json["transitions"]]
        return Machine(json["alphabet"], json["states"], json["start"], json["accept"], moves)

    def targets(self, state: str, symbol: str) -> list[str]:
        return [q for p, a, q in self.transitions if (p, a) == (state, symbol)]

    def arrows(self) -> dict[Pair, list[str]]:
        """The symbols on each arrow of the diagram."""
        arrows: dict[Pair, list[str]] = {}
        for p, a, q in self.transitions:
            arrows.setdefault((p, q), []).append(a)
        return arrows

    def has_epsilon(self) -> bool:
        return any(a == EPSILON for _, a, _ in self.transitions)

    def is_deterministic(self) -> bool:
        keys = {(p, a) for p, a, _ in self.transitions}
        return len(keys) == len(self.transitions) and not self.has_epsilon()

    def same_as(self, other: "Machine") -> bool:
        return (self.start == other.start and set(self.accept) == set(other.accept)
                and set(self.transitions) == set(other.transitions))


@dataclass
class Look:
    """The fields of Look in chapters/support/figures.hpp."""

    at: dict[str, complex] = field(default_factory=dict)
    bend: dict[Pair, float] = field(default_factory=dict)
    loop: dict[str, float] = field(default_factory=dict)
    label_at: dict[Pair, float] = field(default_factory=dict)
    path: list[str] = field(default_factory=list)
    marked: list[str] = field(default_factory=list)
    hidden: list[str] = field(default_factory=list)
    dashed: str = ""
    order: list[str] = field(default_factory=list)
    columns: list[str] = field(default_factory=list)
    unfilled: list[str] = field(default_factory=list)

    @staticmethod
    def of(record: Json) -> "Look":
        return Look(
            {state: complex(*point) for state, point in record["at"].items()},
            {(p, q): degrees for p, q, degrees in record["bend"]}, record["loop"],
            {(p, q): share for p, q, share in record["label_at"]}, record["path"],
            record["marked"], record["hidden"], record["dashed"], record["order"],
            record["columns"], record["unfilled"])

    def faults(self, machine: Machine) -> list[str]:
        """What this look says of states and arrows that the machine lacks."""
        states = [*self.at, *self.loop, *self.path, *self.marked, *self.hidden, *self.order,
                  *self.unfilled]
        pairs = [*self.bend, *self.label_at, *zip(self.path, self.path[1:])]
        arrows = machine.arrows()
        faults = [f"there is no state {q}" for q in states if q not in machine.states]
        faults += [f"there is no arrow from {p} to {q}" for p, q in pairs if (p, q) not in arrows]
        if self.at:
            faults += [f"state {q} has no place" for q in machine.states
                       if q not in self.at and q not in self.hidden]
        if len(set(self.at.values())) < len(self.at):
            faults.append("two states have the same place")
        return faults


def symbol_ranges(symbols: list[str]) -> list[str]:
    """The symbols in order, with four or more consecutive letters or digits as one range."""
    runs: list[list[str]] = []
    for symbol in sorted(symbols, key=lambda a: (a != EPSILON, a)):
        last = runs[-1][-1] if runs else ""
        if len(symbol) == len(last) == 1 and symbol.isalnum() and ord(symbol) == ord(last) + 1:
            runs[-1].append(symbol)
        else:
            runs.append([symbol])
    return [text for run in runs for text in ([f"{run[0]}–{run[-1]}"] if len(run) > 3 else run)]
