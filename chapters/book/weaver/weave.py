"""Turns one chapter into Markdown, with everything that it names put in its place."""

import re
import textwrap
from dataclasses import dataclass

from . import exercises
from .machine import Json, Look, Machine
from .notation import code_block, div, expand_names, formula, head
from .outline import Fence, Heading, Outline, fence_in, heading_in
from .panels import LEGIBLE_HEIGHT, LEGIBLE_WIDTH, Pictures, svg_size
from .problems import Problems
from .source import LISTING_COLUMNS, Chapter, Directive, Item, Listing, Verbatim
from .workbook import Workbook

CODE_OR_MATH = re.compile(r"(``.+?``|`[^`]+`|(?<!\\)\$\$.+?\$\$|(?<!\\)\$(?:\\.|[^$\\])+\$)",
                          re.DOTALL)
VALUE = re.compile(r"\{\{([A-Za-z0-9][\w-]*)\}\}")
PANEL_KINDS = ("diagram", "transitions", "table", "drawing")
BLOCK_HEADS = {"proof": "Proof", "goals": "After this chapter you can", "summary": "Summary"}


def folded(output: str) -> str:
    """A program's output with its overlong paragraphs refilled to the page's width."""
    def fold(lines: list[str]) -> str:
        if all(len(line) <= LISTING_COLUMNS for line in lines):
            return "\n".join(lines)
        is_prose = not any(line.startswith(" ") for line in lines)
        return "\n".join(textwrap.fill(line, LISTING_COLUMNS)
                         for line in ([" ".join(lines)] if is_prose else lines))

    return "\n\n".join(fold(paragraph.split("\n")) for paragraph in output.split("\n\n"))


@dataclass
class Context:
    outline: Outline
    workbook: Workbook
    problems: Problems
    with_answers: bool


class Weaver:
    def __init__(self, chapter: Chapter, records: dict[str, Json], context: Context) -> None:
        self.chapter = chapter
        self.records = records
        self.context = context
        self.pictures = Pictures()
        self.placed_records: set[str] = set()
        self.placed_listings: set[str] = set()
        self.place = chapter.file

    def markdown(self) -> str:
        blocks = []
        for item in self.chapter.items:
            self.place = item.place
            blocks.append(self.block(item))
        for name, listing in self.chapter.header_listings.items():
            if name not in self.placed_listings:
                self.context.problems.add(listing.place, f"listing `{name}` is never placed")
        for name in sorted(self.records.keys() - self.placed_records):
            self.context.problems.add(self.chapter.file, f"`{name}` is recorded but never placed")
        return "\n\n".join(blocks)

    def fault(self, message: str) -> str:
        self.context.problems.add(self.place, message)
        return "**??**"

    def block(self, item: Item) -> str:
        if isinstance(item, Verbatim):
            return item.text
        if isinstance(item, Listing):
            return code_block(item.code, f'.cpp file="{item.file}"')
        if isinstance(item, Directive):
            return self.directive(item)
        if heading := heading_in(item):
            return self.heading(heading)
        if fence := fence_in(item):
            return self.fence(fence)
        return self.text(item.text)

    def heading(self, heading: Heading) -> str:
        label = self.context.outline.by_place.get(self.place)
        attributes = f'#{label.anchor} number="{label.number}"' if label else ".unnumbered"
        if heading.level == 1:
            attributes += f' name="{self.chapter.name}"'
            attributes += "" if label else f" #{self.chapter.name}"
        return f"{'#' * heading.level} {self.text(heading.title)} {{{attributes}}}"

    def fence(self, fence: Fence) -> str:
        title = self.text(fence.title)
        if label := self.context.outline.by_place.get(self.place):
            return (f'::: {{.{fence.kind} #{label.anchor} number="{label.number}"}}\n\n'
                    + head(label.text, title))
        return f"::: {fence.kind}\n\n" + head(title or BLOCK_HEADS.get(fence.kind, "Note"))

    def record(self, name: str, kinds: tuple[str, ...]) -> Json | None:
        record = self.records.get(name)
        self.placed_records.add(name)
        if record is None:
            self.fault(f"the chapter's tests record nothing named `{name}`")
        elif record["kind"] not in kinds:
            self.fault(f"`{name}` is a {record['kind']}, where a {' or '.join(kinds)} is needed")
            return None
        return record

    def text(self, markdown: str) -> str:
        """Prose with its values, names and references filled in."""
        def in_math(value: re.Match[str]) -> str:
            record = self.record(value[1], ("formula",))
            return str(record["text"]) if record else "??"

        def in_text(value: re.Match[str]) -> str:
            record = self.record(value[1], ("formula", "phrase"))
            if record is None:
                return "**??**"
            is_tex = record["kind"] == "formula"
            return formula(expand_names(record["text"])) if is_tex else self.text(record["text"])

        pieces = CODE_OR_MATH.split(markdown)
        for i, piece in enumerate(pieces):
            if i % 2 == 0:
                linked = self.context.outline.resolve(piece, self.chapter, self.place)
                pieces[i] = VALUE.sub(in_text, linked)
            elif piece.startswith("$"):
                dollars = "$$" if piece.startswith("$$") else "$"
                tex = expand_names(VALUE.sub(in_math, piece[len(dollars):-len(dollars)]))
                pieces[i] = dollars + tex.strip() + dollars
        return "".join(pieces)

    def directive(self, directive: Directive) -> str:
        verbs = {"listing": self.listing, "show": self.show, "figure": self.figure,
                 "table": self.figure, "exercise": self.exercise}
        if directive.verb not in verbs:
            return self.fault(f"`!{directive.verb}` is none of: {', '.join(verbs)}")
        if not directive.arguments:
            return self.fault(f"`!{directive.verb}` needs a name")
        takes_more = directive.verb in ("figure", "table")
        extra = directive.caption or (directive.verb != "exercise" and directive.arguments[1:])
        if extra and not takes_more:
            return self.fault(f"`!{directive.verb}` takes one name, and then a blank line")
        return verbs[directive.verb](directive)

    def listing(self, directive: Directive) -> str:
        name = directive.arguments[0]
        self.placed_listings.add(name)
        if name not in self.chapter.header_listings:
            return self.fault(f"no header of this chapter has a listing `{name}`")
        return self.block(self.chapter.header_listings[name])

    def show(self, directive: Directive) -> str:
        record = self.record(directive.arguments[0], ("trace", "output"))
        if record is None:
            return ""
        if record["kind"] == "output":
            return code_block(folded(record["text"]), ".output")
        return div(".trace", [" ".join(formula(expand_names(step)) for step in record["steps"])])

    def panel(self, name: str) -> str:
        record = self.record(name, PANEL_KINDS)
        if record is None:
            return ""
        if "machine" in record and (faults := Look.of(record).faults(
                Machine.of(record["machine"]))):
            return self.fault(f"in `{name}`, {faults[0]}")
        if record["kind"] == "table":
            record = {**record, "header": list(map(self.text, record["header"])),
                      "rows": [list(map(self.text, row)) for row in record["rows"]]}
        before = set(self.pictures.files)
        panel = self.pictures.recorded_panel(f"{self.chapter.number}-{name}", record,
                                             self.text(record["note"]))
        for file in self.pictures.files.keys() - before:
            width, height = svg_size(self.pictures.files[file]) if ".svg" in file else (0, 0)
            if width > LEGIBLE_WIDTH or height > LEGIBLE_HEIGHT:
                self.fault(f"`{name}` is {width:.0f} by {height:.0f} points, too large to be "
                           "legible on the page; pin its states closer together")
        return panel

    def figure(self, directive: Directive) -> str:
        panels = [self.panel(name) for name in directive.arguments]
        label = self.context.outline.by_place.get(self.place)
        if label is None:
            return div(f".{directive.verb}", panels)
        caption = div(".caption", [f"[{label.text}]{{.label}} {self.text(directive.caption)}"])
        return div(f'.{directive.verb} #{label.anchor} number="{label.number}"', [*panels, caption])

    def given_link(self, exercise: Json, name: str) -> str:
        """A link to the figure or table of this chapter that shows an exercise's automaton."""
        outline = self.context.outline
        labels = outline.named("fig", name) + outline.named("tbl", name)
        label = next((label for label in labels if label.chapter is self.chapter), None)
        record = self.records.get(name)
        if label is None or record is None:
            return self.fault(f"this chapter has no numbered figure or table `{name}`")
        if not (exercise.get("given") and "machine" in record
                and Machine.of(record["machine"]).same_as(Machine.of(exercise["given"]))):
            return self.fault(f"`{name}` is not the automaton of `{exercise['exercise']}`")
        return outline.link(label)

    def exercise(self, directive: Directive) -> str:
        name, *options = directive.arguments
        workbook = self.context.workbook
        if name not in workbook.exercises:
            return self.fault(f"exercises/ has no exercise `{name}`")
        if not self.chapter.number:
            return self.fault("only a numbered chapter can set an exercise")
        exercise, link = workbook.exercises[name], ""
        for option in options:
            if option.startswith("given="):
                link = self.given_link(exercise, option.removeprefix("given="))
            elif option != "worked":
                self.fault(f"`{option}` is neither `given=NAME` nor `worked`")
        blocks = exercises.statement(exercise, self.pictures, link)
        if self.context.with_answers:
            blocks.append(self.answer(exercise))
        return exercises.exercise_block(exercise, self.context.outline.by_place[self.place], blocks)

    def answer(self, exercise: Json) -> str:
        workbook = self.context.workbook
        path, solution = workbook.solution_path(exercise), workbook.solution(exercise)
        if solution is None:
            return self.fault(f"{path} is missing")
        if not workbook.is_answered_by(exercise, solution.text):
            return self.fault(f"{path} is not a correct answer")
        label = self.context.outline.by_place[self.place]
        return exercises.answer(exercise, label, solution, self.pictures)
