"""The two ways in which a build fails, and running the tools that it needs."""

import os
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path


class Stop(Exception):
    """The build cannot go on."""


class Problems:
    """Broken rules, collected so that one build reports them all."""

    def __init__(self) -> None:
        self.messages: list[str] = []

    def add(self, place: str, message: str) -> None:
        line = f"{place}: {message}"
        if line not in self.messages:
            self.messages.append(line)


def attempt(
    command: Sequence[str | Path],
    text: str = "",
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
) -> subprocess.CompletedProcess[str]:
    """Runs a tool with `text` as its input, whatever its exit code."""
    try:
        return subprocess.run(
            command, input=text, cwd=cwd, env={**os.environ, **(env or {})},
            capture_output=True, encoding="utf-8", errors="replace", check=False)
    except OSError as error:
        raise Stop(f"cannot run {command[0]}: {error.strerror}. "
                   "`./run book` installs and builds what the book needs.") from error


def run(
    command: Sequence[str | Path],
    text: str = "",
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
) -> str:
    """The output of a tool that must succeed."""
    done = attempt(command, text, cwd, env)
    if done.returncode != 0:
        raise Stop(f"{Path(command[0]).name} failed:\n{done.stdout}{done.stderr}".rstrip())
    return done.stdout
