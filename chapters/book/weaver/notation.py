"""How names, words and other people's text are written in TeX and in Markdown."""

import re
from collections.abc import Iterable

EPSILON = "ε"
TEX_ESCAPES = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
}
SET_PUNCTUATION = {"{": r"\{", "}": r"\}", "(": "(", ")": ")", ",": ",", "∅": r"\emptyset ",
                   EPSILON: r"\varepsilon "}
VARIABLE = re.compile(r"([A-Za-z])([0-9]*)")
# A lone letter, a numbered one, or a product such as xy. "a", "A" and "I" may be English, so they
# count only where no word follows; an A in mid-sentence always counts.
NAME_IN_PROSE = re.compile(
    r"(?<![A-Za-z0-9À-ɏ'’_.\\-])"
    r"([A-Za-z][0-9]+|[w-z]+[abw-z]|[b-zB-HJ-Z]|[aAI](?! [A-Za-z0-9“\"'(ε]| ?$)|(?<=[a-z,] )A)"
    r"(?![A-Za-z0-9À-ɏ'’_+-]|\.[a-z])")


def tex_text(text: str) -> str:
    return "".join(TEX_ESCAPES.get(character, character) for character in text)


def name_parts(name: str) -> list[str]:
    """A set's or pair's name, cut at its punctuation."""
    return [part for part in re.split(r"([{}(),]) *", name) if part]


def state_tex(name: str) -> str:
    def part_tex(part: str) -> str:
        if variable := VARIABLE.fullmatch(part):
            return f"{variable[1]}_{{{variable[2]}}}" if variable[2] else part
        if re.fullmatch("[0-9]+", part):
            return part
        return SET_PUNCTUATION.get(part) or rf"\text{{{tex_text(part)}}}"

    return "".join(map(part_tex, name_parts(name)))


def set_tex(names: list[str]) -> str:
    return r"\{" + ", ".join(map(state_tex, names)) + r"\}" if names else r"\emptyset "


def word_tex(word: str) -> str:
    return r"\varepsilon " if word in ("", EPSILON) else rf"\texttt{{{tex_text(word)}}}"


def formula(tex: str) -> str:
    """Inline mathematics. Pandoc wants no space inside the dollar signs."""
    return f"${tex.strip()}$"


def expand_names(tex: str) -> str:
    r"""Replaces each \state{…} and \word{…}, whose braces may nest."""
    start = re.search(r"\\(state|word)\{", tex)
    if not start:
        return tex
    depth, end = 1, start.end()
    while depth and end < len(tex):
        depth += {"{": 1, "}": -1}.get(tex[end], 0)
        end += 1
    name = tex[start.end():end - 1]
    expanded = state_tex(name) if start[1] == "state" else word_tex(name)
    # A control word just before, as in \in\state{A}, must not swallow the letter.
    return f"{tex[:start.start()]} {expanded}{expand_names(tex[end:])}"


def plain(text: str) -> str:
    """Markdown that reads as exactly `text`, on one line. Only quotation marks are curled."""
    return re.sub(r"[!#-&(-/:-@\[-`{-~]", r"\\\g<0>", " ".join(text.split()))


def code(text: str) -> str:
    ticks = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{ticks} {' '.join(text.split())} {ticks}"


def word(text: str) -> str:
    return formula(word_tex(text)) if text.strip() in ("", EPSILON) else code(text)


def code_block(text: str, attributes: str) -> str:
    ticks = "`" * (3 + max(map(len, re.findall("`+", text)), default=0))
    return f"{ticks} {{{attributes}}}\n{text.rstrip()}\n{ticks}"


def with_variables(text: str, after_word: bool) -> str:
    """Plain text whose variables and states' names are set as they are in the chapters."""
    pieces = NAME_IN_PROSE.split(text)
    for i, piece in enumerate(pieces):
        is_plural = after_word and i == 1 and not pieces[0]  # the s of "two `1`s"
        if i % 2 == 0 or is_plural:
            # The bars keep plain() from trimming the spaces at either end.
            pieces[i] = plain(f"|{piece}|")[2:-2]
        else:
            pieces[i] = formula(state_tex(piece) if VARIABLE.fullmatch(piece) else piece)
    return "".join(pieces)


def sentence(text: str) -> str:
    """Plain text in which `backticks` mark words, as in an exercise's prompt."""
    pieces = re.split("`([^`]+)`", " ".join(text.split()))
    return "".join(word(piece) if i % 2 else with_variables(piece, after_word=i > 0)
                   for i, piece in enumerate(pieces))


def paragraphs(text: str) -> list[str]:
    return [sentence(part) for part in re.split(r"\n\s*\n", text) if part.strip()]


def div(attributes: str, blocks: Iterable[str]) -> str:
    return "\n\n".join([f"::: {{{attributes}}}", *filter(None, blocks), ":::"])


def head(label: str, title: str = "") -> str:
    return div(".head", [f"[{label}]{{.label}}" + (f" [{title}]{{.title}}" if title else "")])


def natural(name: str) -> list[tuple[int, str]]:
    """A sort key that puts q2 before q10."""
    return [(int(digits or -1), rest) for digits, rest in re.findall(r"([0-9]+)|([^0-9])", name)]
