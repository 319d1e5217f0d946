"""The exercises and their model answers, as the grader reads them."""

import json
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml  # type: ignore[import]

from .machine import Json, Machine
from .problems import Stop, attempt


def yaml_value(node: yaml.Node | None) -> Any:
    """Every scalar stays text, as it does for the grader. Keys that are sets are passed over."""
    if isinstance(node, yaml.MappingNode):
        return {key.value: yaml_value(value) for key, value in node.value
                if isinstance(key, yaml.ScalarNode)}
    if isinstance(node, yaml.SequenceNode):
        return [yaml_value(item) for item in node.value]
    return node.value if node else None


@dataclass
class Solution:
    text: str
    fields: Json
    machine: Machine | None


class Workbook:
    def __init__(self, root: Path, program: Path) -> None:
        self.root = root
        self.program = program
        self.solutions: dict[str, Solution | None] = {}

    def ask(self, arguments: list[str], text: str = "", usable_only: bool = True) -> Json:
        done = attempt([self.program, *arguments, "--json"], text, cwd=self.root)
        try:
            reply: Json = json.loads(done.stdout)
        except json.JSONDecodeError as error:
            raise Stop(f"deltahat {' '.join(arguments)} failed:\n{done.stderr}") from error
        if usable_only and done.returncode > 1:
            raise Stop("\n".join(f"{finding['file']}:{finding['line']}: {finding['message']}"
                                 for finding in reply["findings"]))
        return reply

    @cached_property
    def exercises(self) -> dict[str, Json]:
        listed = self.ask(["list", "exercises", "--full"])["exercises"]
        return {exercise["exercise"]: exercise for exercise in listed}

    def unlisted_specs(self) -> list[str]:
        """The files in the chapters' folders under exercises/ that look like exercises."""
        return [str(path.relative_to(self.root))
                for path in sorted(self.root.glob("exercises/*/*.yaml"))
                if path.stem not in self.exercises
                and re.search(r"^kind:", path.read_text(encoding="utf-8"), re.MULTILINE)]

    def solution_path(self, exercise: Json) -> str:
        return f"solutions/{exercise['chapter']}/{exercise['exercise']}.yaml"

    def solution(self, exercise: Json) -> Solution | None:
        path = self.solution_path(exercise)
        if path not in self.solutions:
            exists = (self.root / path).exists()
            self.solutions[path] = self.read_solution(path, exercise) if exists else None
        return self.solutions[path]

    def read_solution(self, path: str, exercise: Json) -> Solution:
        text = (self.root / path).read_text(encoding="utf-8")
        try:
            fields = yaml_value(yaml.compose(text, yaml.BaseLoader))
        except yaml.YAMLError as error:
            raise Stop(f"{path}: {error}") from error
        if not isinstance(fields, dict):
            raise Stop(f"{path}: an answer is a YAML mapping")
        if "transitions" not in fields:
            return Solution(text, fields, None)
        # The key `else` stands for the rest of the exercise's alphabet.
        alphabet = json.dumps(exercise["alphabet"], ensure_ascii=False)
        whole = text if "alphabet" in fields else f"{text}\nalphabet: {alphabet}\n"
        try:
            return Solution(text, fields, Machine.of(self.ask(["convert", "-"], whole)["machine"]))
        except Stop as error:
            raise Stop(f"{path} cannot be read:\n{error}") from error

    def is_answered_by(self, exercise: Json, answer: str) -> bool:
        verdict = self.ask(["check", exercise["file"], "-"], answer, usable_only=False)
        return bool(verdict.get("status") == "correct")
