"""The first stage: from the sources to one Pandoc document and its figures, for any format."""

import json
import shutil
import tempfile
from pathlib import Path

from .leaks import LeakFinder
from .machine import Json, Machine
from .outline import Outline
from .problems import Problems, Stop, attempt, run
from .rules import check_shape
from .source import Chapter, Directive, read_chapter, read_matter
from .weave import Context, Weaver
from .workbook import Workbook

HERE = Path(__file__).resolve().parent.parent
# Raw TeX stays on only because the macros need it; finish.lua removes and reports any other.
READER = ("markdown-raw_html-raw_attribute-auto_identifiers-implicit_figures"
          "-implicit_header_references-yaml_metadata_block-example_lists")
BIBLIOGRAPHY = '# Bibliography {.unnumbered #bibliography name="bibliography"}\n\n::: {#refs}\n:::'


def chapter_folders(root: Path) -> dict[int, Path]:
    sources = sorted(root.glob("chapters/[0-9]*_*/chapter.cpp"))
    return {int(source.parent.name.partition("_")[0]): source.parent for source in sources}


class Book:
    def __init__(self, root: Path, build: Path, printed: set[int], problems: Problems) -> None:
        self.build = build
        self.problems = problems
        self.workbook = Workbook(root, build / "deltahat")
        # A chapter that is left out lends only its labels, whatever state it is in.
        everything = [read_chapter(folder, root, problems if number in printed else Problems())
                      for number, folder in chapter_folders(root).items()]
        self.outline = Outline(everything, printed, problems)
        self.chapters = [chapter for chapter in everything if chapter.number in printed]
        self.is_whole = len(self.chapters) == len(everything)
        self.records = {chapter.name: self.run_chapter(chapter, root) for chapter in self.chapters}
        self.parts = list(self.chapters)
        if self.is_whole:
            self.add_matter(root)
        for part in self.parts:
            check_shape(part, problems)
        self.check_exercises(everything)

    def run_chapter(self, chapter: Chapter, root: Path) -> dict[str, Json]:
        with tempfile.NamedTemporaryFile("r", encoding="utf-8") as file:
            run([self.build / "tests" / f"chapter_{chapter.name}"], cwd=root,
                env={"DELTAHAT_RECORDS": file.name})
            recorded = [json.loads(line) for line in file]
        records: dict[str, Json] = {}
        for record in recorded:
            # A test with subcases runs its common part again.
            if records.setdefault(record["name"], record) != record:
                self.problems.add(chapter.file, f"`{record['name']}` is recorded twice")
        return records

    def add_matter(self, root: Path) -> None:
        def matter(folder: str) -> list[Chapter]:
            # An edition made from release 1 has its front and back matter in docs/.
            paths = (sorted(root.glob(f"chapters/book/{folder}/*.md"))
                     or sorted(root.glob(f"docs/book/{folder}/*.md")))
            for path in paths:
                self.records[path.stem] = self.transcripts(path.with_suffix(""))
            return [read_matter(path, root, self.problems) for path in paths]

        self.parts = matter("front") + self.chapters + matter("back")

    def transcripts(self, folder: Path) -> dict[str, Json]:
        """For each answers/ID.yaml in the folder, `ID` is its text and `ID-verdict` the reply."""
        texts = {}
        for answer in sorted(folder.glob("answers/*.yaml")):
            arguments = ["check", answer.stem, f"answers/{answer.name}"]
            reply = attempt([self.workbook.program, *arguments], cwd=folder, env={"NO_COLOR": "1"})
            if reply.returncode > 1:
                raise Stop(f"{answer} cannot be checked:\n{reply.stdout}{reply.stderr}")
            texts[answer.stem] = answer.read_text(encoding="utf-8")
            texts[f"{answer.stem}-verdict"] = f"$ deltahat check {answer.stem}\n{reply.stdout}"
        return {name: {"kind": "output", "text": text} for name, text in texts.items()}

    def check_exercises(self, everything: list[Chapter]) -> None:
        placed = {item.arguments[0]: item for chapter in everything for item in chapter.items
                  if isinstance(item, Directive) and item.verb == "exercise" and item.arguments}
        for name, exercise in self.workbook.exercises.items():
            if name not in placed and (self.is_whole or exercise["chapter"] in self.records):
                self.problems.add(exercise["file"], f"no chapter places exercise `{name}`")
        if self.is_whole:
            for spec in self.workbook.unlisted_specs():
                self.problems.add(spec, "the assignment does not list this exercise")
        finder = LeakFinder(self.workbook,
                            {name for name, item in placed.items() if "worked" in item.arguments})
        for chapter in self.chapters:
            for name, record in self.records[chapter.name].items():
                if "machine" in record:
                    for leaked in finder.answered_by(Machine.of(record["machine"])):
                        self.problems.add(chapter.file, f"`{name}` gives away exercise `{leaked}`")

    def weave(self, folder: Path, with_answers: bool) -> None:
        """Writes folder/book.json and folder/figures/."""
        context = Context(self.outline, self.workbook, self.problems, with_answers)
        weavers = [Weaver(part, self.records[part.name], context) for part in self.parts]
        texts = [(HERE / "macros.tex").read_text(encoding="utf-8")]
        texts += [weaver.markdown() for weaver in weavers] + [BIBLIOGRAPHY]
        shutil.rmtree(folder / "figures", ignore_errors=True)
        (folder / "figures").mkdir(parents=True)
        for weaver in weavers:
            for name, content in weaver.pictures.files.items():
                (folder / "figures" / name).write_text(content, encoding="utf-8")
        done = attempt(["pandoc", "--from", READER, "--to", "json", "--columns", "100000",
                        "--citeproc", "--bibliography", "references.bib", "-M", "link-citations",
                        "-M", "lang=en-GB", "--lua-filter", "finish.lua",
                        "--output", folder / "book.json"], "\n\n".join(texts) + "\n", cwd=HERE)
        if done.returncode != 0:
            raise Stop(f"pandoc failed:\n{done.stderr}")
        for line in done.stderr.splitlines():
            self.problems.add("text", line.removeprefix("[WARNING] "))
