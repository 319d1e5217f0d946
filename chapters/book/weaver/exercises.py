"""An exercise and its model answer as Markdown. All of their text is escaped on the way."""

import re
from typing import Any

from .machine import Json, Machine
from .notation import (code, div, formula, head, paragraphs, plain, sentence, set_tex, state_tex,
                       word, word_tex)
from .outline import Label
from .panels import Pictures
from .workbook import Solution


def lettered(items: list[str]) -> str:
    return "\n".join(f"(a) {item}" for item in items)


def question(text: str) -> str:
    """One of the grader's questions, in the chapters' notation."""
    if asked := re.fullmatch(r"CL\((.*)\)", text):
        return formula(rf"\CL({state_tex(asked[1])})")
    if asked := re.fullmatch(r"δ̂\((.*), (.*)\)", text):
        return formula(rf"\dhat({state_tex(asked[1])}, {word_tex(asked[2])})")
    if asked := re.fullmatch(r"Is (.*) accepted\?", text):
        return f"Is {word(asked[1])} accepted?"
    return sentence(text)


def statement(exercise: Json, pictures: Pictures, given_link: str) -> list[str]:
    blocks = paragraphs(exercise["prompt"])
    remarks = [sentence(rule) for rule in exercise["rules"]]
    if given_link:
        remarks.insert(0, f"The automaton is in {given_link}.")
    blocks.append(div(".rules", [" ".join(remarks)]) if remarks else "")
    if exercise.get("given") and not given_link:
        blocks.append(pictures.automatic_figure(f"given-{exercise['exercise']}",
                                                Machine.of(exercise["given"])))
    blocks.append(lettered([question(text) for text in exercise.get("questions") or []]))
    return blocks


def flow(value: Any) -> str:
    """A language term as one line of YAML."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    return str(value) if str(value).lstrip("-").isalnum() else f'"{value}"'


def computed(value: Any) -> str:
    if isinstance(value, (list, dict)):
        return formula(set_tex([str(state) for state in value]))
    return formula(state_tex(value))


def written_answer(shape: Json, fields: Json) -> list[str]:
    """A model answer that is not an automaton."""
    if shape["type"] == "words":
        return [" ".join(f"The word {word(fields[key])}." if each["single"]
                         else f"{key.title()}: {', '.join(map(word, fields[key]))}."
                         for each in shape["lists"]
                         if fields.get(key := each["key"], []) != [])]
    if "answers" in fields:
        return [lettered([computed(value) for value in fields["answers"]])]
    if "invariants" in fields:
        return ["\n".join(f"- {formula(state_tex(state))}: {code(flow(term))}"
                          for state, term in fields["invariants"].items())]
    return [code(fields["regex"])] if "regex" in fields else []


def answer(exercise: Json, label: Label, solution: Solution, pictures: Pictures) -> str:
    shape = exercise["shape"]
    blocks = written_answer(shape, solution.fields)
    blocks += paragraphs(solution.fields.get("explanation", ""))
    if solution.machine:
        # A construction's steps are its table.
        blocks.append(pictures.automatic_figure(f"answer-{exercise['exercise']}", solution.machine,
                                                shape.get("names", "free") != "free"))
    return div(".solution", [head(f"Answer\u00a0{label.number}"), *blocks])


def exercise_block(exercise: Json, label: Label, blocks: list[str]) -> str:
    title = plain(exercise.get("title") or "")
    heading = (f"[{label.text}]{{.label}} [{title}]{{.title}} "
               f"[{'★' * (exercise.get('stars') or 0)}]{{.stars}} "
               f"[{code(exercise['exercise'])}]{{.name}}")
    return div(f'.exercise #{label.anchor} exercise="{label.name}" number="{label.number}"',
               [div(".head", [heading]), *blocks])
