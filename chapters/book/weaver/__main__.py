"""The command line of make-book.sh."""

import argparse
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .book import HERE, Book, chapter_folders
from .problems import Problems, Stop, run
from .typeset import PAPERS, Cover, typeset

PDFS = {"student": "deltahat.pdf", "instructor": "deltahat-instructor.pdf"}


def chapter_numbers(text: str) -> set[int]:
    numbers: set[int] = set()
    for part in text.split(","):
        span = re.fullmatch(r" *(\d{1,3})(?:-(\d{1,3}))? *", part)
        if not span or int(span[1]) > int(span[2] or span[1]):
            raise argparse.ArgumentTypeError(f"`{part}` is not a number or a range such as 5-8")
        numbers.update(range(int(span[1]), int(span[2] or span[1]) + 1))
    return numbers


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="make-book.sh", description="Builds the student's and the instructor's PDF.",
        epilog='Example: ./run book --chapters 1-4,9 --title "CS 301 notes" --paper letter')
    add = parser.add_argument
    add("build", metavar="BUILD_DIR", type=Path, help="a CMake build folder with deltahat built")
    add("--chapters", metavar="LIST", type=chapter_numbers, help="such as 1-4,9 (default: all)")
    add("--title", default="Deltahat")
    add("--subtitle", default="A workbook of finite automata")
    add("--paper", choices=PAPERS, type=str.lower, default="a4", help="(default: a4)")
    add("--edition", choices=[*PDFS, "both"], default="both", help="(default: both)")
    add("-o", "--output", metavar="DIR", type=Path, help="(default: BUILD_DIR/book)")
    add("--draft", action="store_true", help="report broken rules as warnings, and go on")
    add("--weave-only", action="store_true", help="stop at DIR/EDITION/book.json; needs no TeX")
    add("--no-build", action="store_true", help="run the chapters' programs as they are")
    add("--source", metavar="DIR", type=Path, default=HERE.parent.parent,
        help="the folder that has chapters/, exercises/ and solutions/ (default: this project)")
    options = parser.parse_args()
    options.build, options.source = options.build.resolve(), options.source.resolve()
    options.output = (options.output or options.build / "book").resolve()
    known = set(chapter_folders(options.source))
    options.chapters = options.chapters or known
    if unknown := options.chapters - known:
        parser.error(f"there is no chapter {min(unknown)}; there are "
                     + ", ".join(map(str, sorted(known))))
    return options


def build(options: argparse.Namespace) -> None:
    editions = [edition for edition in PDFS if options.edition in (edition, "both")]
    if not options.weave_only:
        # A failed build must not leave an older book to be handed out as the new one.
        for edition in editions:
            (options.output / PDFS[edition]).unlink(missing_ok=True)
    if not options.no_build:
        folders = chapter_folders(options.source)
        run(["cmake", "--build", options.build, "--target",
             *(f"chapter_{folders[number].name}" for number in sorted(options.chapters))])

    problems = Problems()
    book = Book(options.source, options.build, options.chapters, problems)
    for edition in editions:
        book.weave(options.output / edition, with_answers=edition == "instructor")
    for message in problems.messages:
        print(message, file=sys.stderr)
    if problems.messages and not options.draft:
        raise Stop("not built; docs/chapters.md gives the rules, and --draft goes on regardless")

    def print_edition(edition: str) -> None:
        cover = Cover(options.title, options.subtitle,
                      "Instructor’s edition" if edition == "instructor" else "", book.is_whole)
        typeset(options.output / edition, PAPERS[options.paper], cover,
                options.output / PDFS[edition])

    if not options.weave_only:
        with ThreadPoolExecutor() as pool:
            list(pool.map(print_edition, editions))


def main() -> int:
    try:
        build(parse_arguments())
    except (Stop, OSError) as error:
        print(f"book: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
