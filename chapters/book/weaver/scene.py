"""A state diagram as shapes on a page, and its SVG.

Points are complex numbers that measure in printer's points, with the imaginary axis upwards.
"""

import cmath
from dataclasses import dataclass, field
from html import escape

from .machine import Look, Machine, Pair, symbol_ranges
from .notation import EPSILON, VARIABLE, name_parts

ACCENT, TINT = "#9c2a1e", "#f6e3df"
SERIF = "TeX Gyre Pagella, Palatino, serif"
MONO = "DejaVu Sans Mono, monospace"
RADIUS = 12.0
HEAD_LENGTH = 5.5
START_LENGTH = 17.0
# From this size on, an arrow with most of the alphabet is labelled "other".
LARGE_ALPHABET = 16


@dataclass
class Text:
    """SVG markup with an estimate of the room that it takes."""

    markup: str
    width: float
    height: float = 8.0


@dataclass
class Node:
    name: str
    text: Text
    radii: complex
    centre: complex = 0j

    def rim(self, angle: float) -> complex:
        """Where a ray from the centre leaves the ellipse."""
        ray = cmath.rect(1, angle)
        return self.centre + ray / abs(complex(ray.real / self.radii.real,
                                               ray.imag / self.radii.imag))

    def gap_to(self, point: complex) -> float:
        """Roughly how far outside the ellipse a point is; negative inside."""
        offset = point - self.centre
        return abs(offset) - abs(self.rim(cmath.phase(offset)) - self.centre)


@dataclass
class Arrow:
    text: Text
    dashed: bool = False
    curve: list[complex] = field(default_factory=list)  # cubic Béziers, end to end
    tip: complex = 0j
    label_centre: complex = 0j

    def samples(self, count: int = 24) -> list[complex]:
        return [bezier(self.curve[i:i + 4], step / count)
                for i in range(0, len(self.curve) - 3, 3) for step in range(count + 1)] + [self.tip]


@dataclass
class Scene:
    nodes: dict[str, Node]
    arrows: dict[Pair, Arrow]
    start: Arrow = field(default_factory=lambda: Arrow(Text("", 0)))

    def bounds(self) -> tuple[complex, complex]:
        points = [node.centre + side * node.radii
                  for node in self.nodes.values() for side in (1, -1)]
        for arrow in [*self.arrows.values(), self.start]:
            points += arrow.samples() if arrow.curve else []
            if arrow.text.markup:
                half = complex(arrow.text.width, arrow.text.height + 2) / 2
                points += [arrow.label_centre + half, arrow.label_centre - half]
        xs, ys = [p.real for p in points], [p.imag for p in points]
        return complex(min(xs) - 2, min(ys) - 2), complex(max(xs) + 2, max(ys) + 2)


def bezier(controls: list[complex], t: float) -> complex:
    a, b, c, d = controls
    return (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t ** 2 * c + t ** 3 * d


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1


def italic(text: str) -> str:
    return f'<tspan font-style="italic">{escape(text)}</tspan>'


def name_text(name: str) -> Text:
    size = 10.0 if len(name) <= 3 else 8.8
    markup, ems = "", 0.0
    for part in name_parts(name):
        variable = VARIABLE.fullmatch(part)
        markup += italic(variable[1]) if variable else escape(part)
        if variable and variable[2]:
            markup += f'<tspan font-size="72%" baseline-shift="-22%">{variable[2]}</tspan>'
        ems += sum(0.3 if c in "{}(),-.ijlrt' " else 0.72 if c.isupper() else 0.52 for c in part)
    return Text(f'<tspan font-size="{size}">{markup}</tspan>', ems * size)


def symbol_markup(symbol: str) -> str:
    if symbol == EPSILON:
        return f'<tspan font-size="10.5">{italic(symbol)}</tspan>'
    # At the usual size, a full stop could be taken for a speck.
    is_faint = symbol in tuple(".,:;'-")
    size = 'font-size="11" font-weight="bold"' if is_faint else 'font-size="8.2"'
    return f'<tspan font-family="{MONO}" {size}>{escape(symbol)}</tspan>'


def label_text(machine: Machine, pair: Pair, symbols: list[str]) -> Text:
    elsewhere = {a for p, a, q in machine.transitions if p == pair[0] and q != pair[1]}
    if (len(machine.alphabet) >= LARGE_ALPHABET and 2 * len(symbols) > len(machine.alphabet)
            and set(symbols) == set(machine.alphabet) - elsewhere):
        name = "other" if elsewhere else "any"
        return Text(italic(name), 4.2 * len(name))
    ranges = symbol_ranges(symbols)
    return Text(", ".join(map(symbol_markup, ranges)),
                5 * len("".join(ranges)) + 4.8 * (len(ranges) - 1))


def radii_for(text: Text, accepting: bool) -> complex:
    """A circle if the name fits in one, and otherwise a wider ellipse."""
    if text.width < 1.4 * RADIUS:
        return complex(RADIUS, RADIUS)
    return complex(0.54 * text.width + (7.5 if accepting else 5.5), RADIUS)


def unplaced_scene(machine: Machine, look: Look) -> Scene:
    texts = {q: name_text(q) for q in machine.states if q not in look.hidden}
    nodes = {q: Node(q, text, radii_for(text, q in machine.accept)) for q, text in texts.items()}
    arrows = {pair: Arrow(Text("", 0), look.dashed in symbols) if look.dashed
              else Arrow(label_text(machine, pair, symbols))
              for pair, symbols in machine.arrows().items() if set(pair) <= set(nodes)}
    if look.dashed:
        # Dashes cannot show two symbols at once.
        for pair, symbols in machine.arrows().items():
            if pair in arrows and len(symbols) > 1:
                arrows[pair] = Arrow(label_text(machine, pair, symbols))
    return Scene(nodes, arrows)


def xy(point: complex) -> str:
    return f"{point.real:.2f},{-point.imag:.2f}"


def text_svg(text: Text, centre: complex) -> str:
    if not text.markup:
        return ""
    return (f'<text x="{centre.real:.2f}" y="{3.0 - centre.imag:.2f}" stroke="none" '
            f'fill="currentColor">{text.markup}</text>')


def group_svg(kind: str, attributes: str, marked: bool, shapes: str) -> str:
    paint = f' marked" color="{ACCENT}" stroke-width="1.05' if marked else ""
    return f'<g class="{kind}{paint}" {attributes} stroke="currentColor">{shapes}</g>'


def node_svg(node: Node, accepting: bool, marked: bool) -> str:
    def ring(inset: float, fill: str) -> str:
        return (f'<ellipse cx="{node.centre.real:.2f}" cy="{-node.centre.imag:.2f}" '
                f'rx="{node.radii.real - inset:.2f}" ry="{node.radii.imag - inset:.2f}" '
                f'fill="{fill}"/>')

    return (ring(0, TINT if marked else "#ffffff") + (ring(2.3, "none") if accepting else "")
            + text_svg(node.text, node.centre))


def arrow_svg(arrow: Arrow) -> str:
    back = unit(arrow.curve[-1] - arrow.tip) * HEAD_LENGTH
    head = [arrow.tip, arrow.tip + back * (1.1 + 0.38j), arrow.tip + back * 0.85,
            arrow.tip + back * (1.1 - 0.38j)]
    dashes = ' stroke-dasharray="2.6 1.8"' if arrow.dashed else ""
    return (f'<path d="M{xy(arrow.curve[0])} C{" ".join(map(xy, arrow.curve[1:]))} '
            f'L{xy(head[2])}" fill="none"{dashes}/>'
            f'<polygon points="{" ".join(map(xy, head))}" fill="currentColor" stroke="none"/>'
            + text_svg(arrow.text, arrow.label_centre))


def scene_svg(scene: Scene, machine: Machine, look: Look, scale: float = 1) -> str:
    index = {q: i for i, q in enumerate(machine.states)}
    taken = set(zip(look.path, look.path[1:]))
    groups = [group_svg("arrow", f'id="e{index[p]}-{index[q]}"', (p, q) in taken, arrow_svg(arrow))
              for (p, q), arrow in scene.arrows.items()]
    if scene.start.curve:
        groups.append(group_svg("start", "", look.path[:1] == [machine.start],
                                arrow_svg(scene.start)))
    for q, node in scene.nodes.items():
        marked = q in look.marked or q in look.path
        groups.append(group_svg("state", f'id="s{index[q]}" data-state="{index[q]}"', marked,
                                node_svg(node, q in machine.accept, marked)))
    low, high = scene.bounds()
    width, height = (high - low).real, (high - low).imag
    return "\n".join([
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'width="{width * scale:.2f}pt" height="{height * scale:.2f}pt" '
        f'viewBox="{low.real:.2f} {-high.imag:.2f} {width:.2f} {height:.2f}" stroke-width="0.6" '
        f'font-family="{SERIF}" font-size="9.5" text-anchor="middle">', *groups, "</svg>\n"])
