"""The second stage: from a woven edition to its PDF, by LuaLaTeX."""

import hashlib
import re
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from .book import HERE
from .notation import tex_text
from .problems import Stop, attempt, run

MAX_PASSES = 5
LATEX_ERROR = re.compile(r"^!|\.tex:\d+:|Missing character")
FONT_FAMILIES = ("TeX Gyre Pagella", "DejaVu")


@dataclass
class Paper:
    width: str
    height: str
    type_size: str
    measure: str
    depth: str


PAPERS = {
    "a4": Paper("210mm", "297mm", "11pt", "400pt", "672pt"),
    "letter": Paper("8.5in", "11in", "11pt", "400pt", "632pt"),
    "b5": Paper("176mm", "250mm", "10pt", "372pt", "566pt"),
    "7x10": Paper("7in", "10in", "10pt", "372pt", "578pt"),
    "a5": Paper("148mm", "210mm", "9pt", "336pt", "484pt"),
}


@dataclass
class Cover:
    title: str
    subtitle: str
    edition: str
    is_whole: bool


def check_figure_glyphs(figures: list[Path]) -> None:
    """LuaLaTeX stops at a missing glyph by itself, but an SVG renderer draws a box."""
    users = {character: figure for figure in figures
             for character in "".join(ElementTree.parse(figure).getroot().itertext())
             if not character.isascii()}
    for character, figure in users.items():
        families = run(["fc-list", f":charset={ord(character):x}", "family"])
        if not any(family in families for family in FONT_FAMILIES):
            raise Stop(f"{figure.name}: the book's fonts have no {character} "
                       f"(U+{ord(character):04X})")


def convert_figures(folder: Path, cache: Path) -> None:
    figures = sorted(folder.glob("figures/*.svg"))
    check_figure_glyphs(figures)
    cache.mkdir(exist_ok=True)
    for figure in figures:
        cached = cache / f"{hashlib.sha256(figure.read_bytes()).hexdigest()}.pdf"
        if cached.exists():
            shutil.copyfile(cached, figure.with_suffix(".pdf"))
        else:
            run(["rsvg-convert", "--format", "pdf", "--output", figure.with_suffix(".pdf"), figure])
            shutil.copyfile(figure.with_suffix(".pdf"), folder / "figure.part")
            (folder / "figure.part").replace(cached)


def write_latex(folder: Path, paper: Paper, cover: Cover) -> None:
    variables = {**vars(paper), "title": tex_text(" ".join(cover.title.split())),
                 "subtitle": tex_text(" ".join(cover.subtitle.split())), "edition": cover.edition}
    flags = [f"--variable={key}:{value}" for key, value in variables.items() if value]
    flags += ["--variable=whole"] if cover.is_whole else []
    latex = run(["pandoc", "book.json", "--to", "latex", "--template", HERE / "template.tex",
                 "--lua-filter", HERE / "latex.lua", "--wrap", "preserve", *flags], cwd=folder)
    # No monospaced font puts a combining hat in the right place.
    (folder / "book.tex").write_text(latex.replace("δ\u0302", r"\hatteddelta{}"), encoding="utf-8")


def latex_error(log: str) -> str:
    lines = log.splitlines()
    first = next((i for i, line in enumerate(lines) if LATEX_ERROR.search(line)), -20)
    return "\n".join(lines[first:][:8])


def run_passes(folder: Path) -> str:
    """Runs LuaLaTeX until the contents and the index stand still, and returns its last log."""
    def carried_over() -> list[bytes]:
        paths = [folder / f"book.{suffix}" for suffix in ("toc", "idx")]
        return [path.read_bytes() if path.exists() else b"" for path in paths]

    for _ in range(MAX_PASSES):
        before = carried_over()
        done = attempt(["lualatex", "-interaction=nonstopmode", "-halt-on-error",
                        "-file-line-error", "-no-shell-escape", "book.tex"], cwd=folder,
                       env={"max_print_line": "1000"})
        if done.returncode != 0:
            for suffix in ("aux", "toc", "idx", "ind", "out"):
                (folder / f"book.{suffix}").unlink(missing_ok=True)
            raise Stop(f"LuaLaTeX failed in {folder}:\n{latex_error(done.stdout)}")
        run(["makeindex", "-q", "book.idx"], cwd=folder)
        if carried_over() == before:
            return (folder / "book.log").read_text(encoding="utf-8", errors="replace")
    raise Stop(f"the page numbers in {folder} still move after {MAX_PASSES} passes")


def typeset(folder: Path, paper: Paper, cover: Cover, target: Path) -> None:
    convert_figures(folder, folder.parent / "figure-cache")
    write_latex(folder, paper, cover)
    log = run_passes(folder)
    if broken := re.search(r"Hyper reference `.*?' on page .* undefined", log):
        raise Stop(f"{folder / 'book.tex'}: {broken[0]}")
    for points, line in re.findall(r"Overfull \\hbox \(([\d.]+)pt too wide\).*?lines? (\d+)", log):
        print(f"{folder / 'book.tex'}:{line}: warning: {float(points):.0f} pt past the margin",
              file=sys.stderr)
    shutil.copyfile(folder / "book.pdf", target)
    pages = re.search(r"Output written on .*\((\d+) page", log)
    print(f"{target}" + (f": {pages[1]} pages" if pages else ""))
