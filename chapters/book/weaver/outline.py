"""Numbers the whole book and resolves references to its parts.

This needs only the sources, so a chapter printed alone keeps its numbers.
"""

import re
from collections import Counter
from dataclasses import dataclass

from .problems import Problems
from .source import Chapter, Directive, Item, Prose

STATEMENTS = ("definition", "theorem", "lemma", "corollary")
REFERENCE = re.compile(r"@(ch|sec|fig|tbl|thm|def|ex):(\w+(?:-\w+)*)")


@dataclass
class Label:
    prefix: str
    name: str
    chapter: Chapter
    noun: str
    number: str
    place: str
    panels: tuple[str, ...] = ()  # a figure also answers to the name of each of its panels

    @property
    def text(self) -> str:
        return f"{self.noun}\u00a0{self.number}"

    @property
    def anchor(self) -> str:
        return f"{self.prefix}-{self.chapter.number}-{self.name or self.number}"


@dataclass
class Heading:
    level: int
    title: str
    name: str


@dataclass
class Fence:
    """The line that opens a block: `::: {.theorem #thm:name title="…"}`."""

    kind: str
    name: str
    title: str


def heading_in(item: Item) -> Heading | None:
    if not isinstance(item, Prose):
        return None
    match = re.fullmatch(r"(#+) (.*?)(?: *\{#(?:sec|ch):([\w-]+)\})? *", item.text)
    return Heading(len(match[1]), match[2], match[3] or "") if match else None


def fence_in(item: Item) -> Fence | None:
    if not isinstance(item, Prose) or not (kind := re.match(r":::+ *\{?\.?(\w+)", item.text)):
        return None
    name = re.search(r"#(?:thm|def):([\w-]+)", item.text)
    title = re.search(r'title="([^"]*)"', item.text)
    return Fence(kind[1], name[1] if name else "", title[1] if title else "")


def numbered_as(item: Item) -> tuple[str, str, str] | None:
    """The prefix, name and noun of an item that is numbered within its chapter."""
    if (heading := heading_in(item)) and heading.level == 2:
        return "sec", heading.name, "Section"
    if (fence := fence_in(item)) and fence.kind in STATEMENTS:
        return "def" if fence.kind == "definition" else "thm", fence.name, fence.kind.title()
    if isinstance(item, Directive) and item.arguments:
        if item.verb == "exercise":
            return "ex", item.arguments[0], "Exercise"
        if item.verb in ("figure", "table") and item.caption:
            return "fig" if item.verb == "figure" else "tbl", item.arguments[0], item.verb.title()
    return None


class Outline:
    def __init__(self, chapters: list[Chapter], printed: set[int], problems: Problems) -> None:
        self.printed = printed
        self.problems = problems
        self.labels: list[Label] = []
        self.by_place: dict[str, Label] = {}
        for chapter in chapters:
            self.number(chapter)

    def number(self, chapter: Chapter) -> None:
        counts: Counter[str] = Counter()
        for item in chapter.items:
            if (heading := heading_in(item)) and heading.level == 1:
                name = chapter.name.partition("_")[2]
                self.add(Label("ch", name, chapter, "Chapter", str(chapter.number), item.place))
            elif numbered := numbered_as(item):
                prefix, name, noun = numbered
                # Definitions and theorems share a sequence, which makes them easier to find.
                sequence = "thm" if prefix == "def" else prefix
                counts[sequence] += 1
                number = f"{chapter.number}.{counts[sequence]}"
                panels = item.arguments if isinstance(item, Directive) and prefix != "ex" else []
                self.add(Label(prefix, name, chapter, noun, number, item.place, tuple(panels)))

    def add(self, label: Label) -> None:
        for other in self.named(label.prefix, label.name):
            clash = label.prefix == "ex" or other.chapter is label.chapter
            is_printed = label.chapter.number in self.printed
            if label.name and label.name == other.name and clash and is_printed:
                self.problems.add(label.place,
                                  f"`{label.prefix}:{label.name}` is also at {other.place}")
        self.labels.append(label)
        self.by_place[label.place] = label

    def named(self, prefix: str, name: str) -> list[Label]:
        labels = [label for label in self.labels if label.prefix == prefix]
        return ([label for label in labels if label.name == name]
                or [label for label in labels if name in label.panels])

    def find(self, prefix: str, name: str, chapter: Chapter, place: str) -> Label | None:
        found = self.named(prefix, name)
        found = [label for label in found if label.chapter is chapter] or found
        if not found:
            self.problems.add(place, f"nothing is labelled `{prefix}:{name}`")
        elif len(found) > 1:
            places = " or ".join(label.place for label in found)
            self.problems.add(place, f"`@{prefix}:{name}` could mean {places}")
        return found[0] if found else None

    def link(self, label: Label | None) -> str:
        if label is None:
            return "**??**"
        if label.chapter.number not in self.printed:
            return f"{label.text} of the full book"
        return f"[{label.text}](#{label.anchor})"

    def resolve(self, text: str, chapter: Chapter, place: str) -> str:
        return REFERENCE.sub(lambda at: self.link(self.find(at[1], at[2], chapter, place)), text)
