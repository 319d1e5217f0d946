"""Splits a chapter.cpp into its prose, its directives and its listings."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .problems import Problems

LISTING_COLUMNS = 78


@dataclass
class Prose:
    """A paragraph, a heading or a block's fence."""

    place: str
    text: str


@dataclass
class Verbatim:
    """Fenced code within the prose, which is left as it is."""

    place: str
    text: str


@dataclass
class Directive:
    """`!verb argument…: caption`"""

    place: str
    verb: str
    arguments: list[str]
    caption: str


@dataclass
class Listing:
    place: str
    name: str
    file: str
    code: str


Item = Prose | Verbatim | Directive | Listing
Line = tuple[str, str]  # place and text


@dataclass
class Chapter:
    """A numbered chapter or, with number 0, a piece of front or back matter."""

    name: str
    number: int
    file: str
    items: list[Item]
    header_listings: dict[str, Listing] = field(default_factory=dict)


def lines_of(path: Path, root: Path) -> Iterator[Line]:
    file = path.relative_to(root) if path.is_relative_to(root) else path
    for number, text in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
        yield f"{file}:{number}", text


def take_until(end: str, place: str, lines: Iterator[Line], problems: Problems) -> list[Line]:
    taken: list[Line] = []
    for line in lines:
        if line[1].strip() == end:
            return taken
        taken.append(line)
    problems.add(place, f"no line `{end}` closes this")
    return taken


def paragraph(lines: list[Line]) -> Item:
    place, text = lines[0][0], "\n".join(text for _, text in lines)
    directive = re.fullmatch(r"!([a-z]+)([^:]*):?(.*)", text, re.DOTALL)
    if directive:
        return Directive(place, directive[1], directive[2].split(), directive[3].strip())
    return Prose(place, text)


def prose_items(lines: Iterator[Line], problems: Problems) -> Iterator[Item]:
    pending: list[Line] = []
    for place, text in lines:
        alone = re.match(r":::|#+ ", text)
        if pending and (alone or re.match(r"```|![a-z]|\s*$", text)):
            yield paragraph(pending)
            pending = []
        if alone:
            yield Prose(place, text)
        elif text.startswith("```"):
            code = [text for _, text in take_until("```", place, lines, problems)]
            yield Verbatim(place, "\n".join([text, *code, "```"]))
        elif text.strip():
            pending.append((place, text))
    if pending:
        yield paragraph(pending)


def dedented(lines: list[Line]) -> list[Line]:
    texts = textwrap.dedent("\n".join(text for _, text in lines)).split("\n")
    return [(place, text) for (place, _), text in zip(lines, texts)]


def listing(place: str, name: str, lines: list[Line], problems: Problems) -> Listing:
    unprinted = re.compile(r"// (hide|clang-format o(n|ff))$")
    shown = dedented([line for line in lines if not unprinted.search(line[1])])
    for line_place, text in shown:
        if len(text.replace("\u0302", "")) > LISTING_COLUMNS:
            problems.add(line_place, f"a listing's line has over {LISTING_COLUMNS} columns")
        if re.match(r"\s*(// listing |/\*:)", text):
            problems.add(line_place, f"listing `{name}` is still open here")
    code = "\n".join(text for _, text in shown).strip("\n")
    # Hidden lines often leave a gap before a closing brace.
    return Listing(place, name, place.rpartition(":")[0], re.sub(r"\n+(\n\s*\})", r"\1", code))


def code_items(lines: Iterator[Line], problems: Problems) -> Iterator[Item]:
    for place, text in lines:
        if text.strip() == "/*:":
            yield from prose_items(iter(dedented(take_until("*/", place, lines, problems))),
                                   problems)
        elif text.lstrip().startswith("/*:"):
            problems.add(place, "`/*:` must stand alone on its line")
        elif marker := re.fullmatch(r"\s*// listing (\S+)", text):
            yield listing(place, marker[1], take_until("// end listing", place, lines, problems),
                          problems)
        elif re.match(r"\s*// (end )?listing\b", text):
            problems.add(place, "a listing runs from `// listing NAME` to `// end listing`")


def read_chapter(folder: Path, root: Path, problems: Problems) -> Chapter:
    path = folder / "chapter.cpp"
    chapter = Chapter(folder.name, int(folder.name.partition("_")[0]),
                      str(path.relative_to(root)), list(code_items(lines_of(path, root), problems)))
    in_headers = [item for header in sorted(folder.glob("*.hpp"))
                  for item in code_items(lines_of(header, root), problems)
                  if isinstance(item, Listing)]
    chapter.header_listings = {item.name: item for item in in_headers}
    for group in in_headers, [item for item in chapter.items if isinstance(item, Listing)]:
        names = [item.name for item in group]
        for i, item in enumerate(group):
            if item.name in names[:i]:
                problems.add(item.place, f"there is already a listing `{item.name}`")
    return chapter


def read_matter(path: Path, root: Path, problems: Problems) -> Chapter:
    return Chapter(path.stem, 0, path.name, list(prose_items(lines_of(path, root), problems)))
