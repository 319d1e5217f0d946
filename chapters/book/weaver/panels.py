"""The pictures and tables that make up a figure."""

import json
import re
from dataclasses import asdict, dataclass, field
from xml.etree import ElementTree

from .layout import lay_out
from .machine import Json, Look, Machine
from .notation import div, plain
from .scene import scene_svg
from .tables import pipe_table, transition_table

# A diagram is shrunk to fit the page. Beyond this size its labels become too small to read.
LEGIBLE_WIDTH, LEGIBLE_HEIGHT = 520.0, 560.0
# Exercises are set in smaller type, and so are their diagrams.
EXERCISE_SCALE = 0.9
EXERCISE_WIDTH, EXERCISE_HEIGHT = 470.0, 230.0


def svg_size(svg: str) -> tuple[float, float]:
    root = ElementTree.fromstring(svg)
    width, height = (float(root.get(side, "0").removesuffix("pt")) for side in ("width", "height"))
    return width, height


def is_worth_drawing(machine: Machine, has_table: bool) -> bool:
    """Graphviz tangles a large or dense automaton, and then a table says more."""
    states, arrows = len(machine.states), len(machine.arrows())
    return states <= (5 if has_table else 12) and arrows <= max(12, 2 * states + 2)


@dataclass
class Pictures:
    """The files that a piece of Markdown refers to, by their names under figures/."""

    files: dict[str, str] = field(default_factory=dict)

    def image(self, name: str, svg: str, machine: Machine | None = None) -> str:
        stem = re.sub(r"[^A-Za-z0-9-]", lambda odd: f"_{ord(odd[0]):x}_", name)
        self.files[f"{stem}.svg"] = svg
        if machine is None:
            return f"![](figures/{stem}.svg)"
        self.files[f"{stem}.json"] = json.dumps(asdict(machine), ensure_ascii=False)
        description = plain(f"State diagram with {len(machine.states)} states")
        return f'![{description}](figures/{stem}.svg){{machine="figures/{stem}.json"}}'

    def recorded_panel(self, name: str, record: Json, note: str) -> str:
        classes = ".panel"
        if record["kind"] == "drawing":
            content = self.image(name, record["svg"])
        elif record["kind"] == "table":
            content = pipe_table(record["header"], record["rows"], record["align"],
                                 record["marked"])
        else:
            machine, look = Machine.of(record["machine"]), Look.of(record)
            if record["kind"] == "diagram":
                content = self.image(name, scene_svg(lay_out(machine, look), machine, look),
                                     machine)
            else:
                classes += " .transitions"
                content = transition_table(machine, look, record["has_sets"])
        return div(classes, [content, div(".panel-note", [note]) if note else ""])

    def automatic_figure(self, name: str, machine: Machine, tabulate: bool = False) -> str:
        """A diagram if it is legible; a table if it is not, or if `tabulate` asks for one."""
        panels = []
        if is_worth_drawing(machine, tabulate):
            svg = scene_svg(lay_out(machine, Look()), machine, Look(), EXERCISE_SCALE)
            width, height = svg_size(svg)
            if width <= EXERCISE_WIDTH and height <= EXERCISE_HEIGHT:
                panels.append(div(".panel", [self.image(name, svg, machine)]))
        if tabulate or not panels:
            table = transition_table(machine, Look(order=machine.states),
                                     not machine.is_deterministic())
            panels.insert(0, div(".panel .transitions", [table]))
        return div(".figure", panels)
