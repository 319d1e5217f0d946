"""Places a diagram's shapes: by Graphviz, or around the states that a chapter has pinned."""

import cmath
import json
import math
from collections.abc import Iterable

from .machine import Look, Machine, Pair
from .problems import run
from .scene import (HEAD_LENGTH, START_LENGTH, Arrow, Node, Scene, bezier, unit, unplaced_scene)

UNIT = 60.0
BENDS = (0, 18, -18, 30, -30, 42, -42, 55, -55, 70, -70)
LOOP_DIRECTIONS = (90, 270, 0, 180, 45, 135, 315, 225)
START_DIRECTIONS = (180, 135, 225, 90, 270, 45, 315, 0)
LABEL_SHARES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82)
CLEARANCE = 6.0


def lay_out(machine: Machine, look: Look) -> Scene:
    scene = unplaced_scene(machine, look)
    if look.at:
        route_pinned(scene, machine.start, look)
    else:
        ask_graphviz(scene, machine.start)
    return scene


def aim_start(scene: Scene, node: Node, degrees: float) -> None:
    tip = node.rim(math.radians(degrees))
    out = cmath.rect(1, math.radians(degrees))
    tail, neck = tip + out * START_LENGTH, tip + out * HEAD_LENGTH
    scene.start.curve, scene.start.tip = [tail, tail, neck, neck], tip


def dot_source(scene: Scene, start: str) -> str:
    """Graphviz sees only numbered boxes, so no name can be mistaken for its syntax."""
    index = {q: i for i, q in enumerate(scene.nodes)}
    lines = ["digraph { rankdir=LR; nodesep=0.22; ranksep=0.3; edge [arrowsize=0.55];",
             'node [label="", fixedsize=true];']
    lines += [f"{index[q]} [width={node.radii.real / 36:.3f}, height={node.radii.imag / 36:.3f}];"
              for q, node in scene.nodes.items()]
    if start in index:
        lines.append(f"start [width=0.02, height=0.02]; start -> {index[start]} [weight=20];")
    # Graphviz breaks cycles by searching from the first node in the order of the edges.
    for i, ((p, q), arrow) in enumerate(scene.arrows.items()):
        box = (f'<table border="0" cellpadding="0" cellspacing="0"><tr><td fixedsize="true" '
               f'width="{math.ceil(arrow.text.width) + 3}" height="11"></td></tr></table>')
        lines.append(f'{index[p]} -> {index[q]} [id="{i}", label=<{box}>];')
    if start in index:
        lines.insert(2, "start;")
    return "\n".join(lines) + "}"


def ask_graphviz(scene: Scene, start: str) -> None:
    def point(text: str) -> complex:
        return complex(*map(float, text.split(",")[-2:]))

    graph = json.loads(run(["dot", "-Tjson0"], dot_source(scene, start)))
    nodes, arrows = list(scene.nodes.values()), list(scene.arrows.values())
    for box in graph.get("objects", []):
        if box["name"] != "start":
            nodes[int(box["name"])].centre = point(box["pos"])
    for edge in graph.get("edges", []):
        tip, *curve = map(point, edge["pos"].split())
        if edge.get("id"):
            arrow = arrows[int(edge["id"])]
            arrow.tip, arrow.curve, arrow.label_centre = tip, curve, point(edge["lp"])
        else:
            aim_start(scene, scene.nodes[start], math.degrees(cmath.phase(curve[0] - tip)))


def bend(arrow: Arrow, source: Node, target: Node, degrees: float) -> None:
    heading = cmath.phase(target.centre - source.centre)
    leaving, entering = heading + math.radians(degrees), heading + math.pi - math.radians(degrees)
    tail, arrow.tip = source.rim(leaving), target.rim(entering)
    neck = arrow.tip + cmath.rect(HEAD_LENGTH, entering)
    reach = 0.36 * abs(neck - tail)
    arrow.curve = [tail, tail + cmath.rect(reach, leaving), neck + cmath.rect(reach, entering),
                   neck]


def loop(arrow: Arrow, node: Node, degrees: float) -> None:
    out = cmath.rect(1, math.radians(degrees))
    foot = node.rim(math.radians(degrees))
    tail, arrow.tip = (node.rim(cmath.phase(foot + side * 5.5j * out - node.centre))
                       for side in (1, -1))
    leaving, entering = out * cmath.rect(1, 0.36), out * cmath.rect(1, -0.36)
    neck = arrow.tip + entering * HEAD_LENGTH
    arrow.curve = [tail, tail + leaving * 21, neck + entering * 17, neck]
    arrow.label_centre = beside(bezier(arrow.curve, 0.52), out, arrow)


def beside(point: complex, side: complex, arrow: Arrow) -> complex:
    """The centre of a label that just clears a line through `point`, on the given side."""
    extent = abs(side.real) * arrow.text.width / 2 + abs(side.imag) * arrow.text.height / 2
    return point + side * (extent + 2)


def crowding(points: Iterable[complex], nodes: Iterable[Node], ink: list[complex]) -> float:
    """Zero when the points keep clear of the states and of what has been drawn."""
    nodes = list(nodes)
    return sum(max(0.0, CLEARANCE - min([node.gap_to(p) for node in nodes]
                                        + [abs(p - drawn) for drawn in ink] + [CLEARANCE]))
               for p in points)


def route_pinned(scene: Scene, start: str, look: Look) -> None:
    for q, node in scene.nodes.items():
        node.centre = look.at[q] * UNIT
    bends = {pair: route_between(scene, pair, look) for pair in scene.arrows if pair[0] != pair[1]}
    ink = [point for pair in bends for point in scene.arrows[pair].samples()]
    if start in scene.nodes:
        ink += route_start(scene, start, ink)
    for p, q in scene.arrows:
        if p == q:
            ink += route_loop(scene, p, look, ink)
    labelled = [arrow for (p, q), arrow in scene.arrows.items() if p == q]
    for pair, degrees in bends.items():
        arrow = scene.arrows[pair]
        if arrow.text.markup:
            shares = [look.label_at[pair]] if pair in look.label_at else LABEL_SHARES
            arrow.label_centre = min(label_places(arrow, degrees, shares),
                                     key=lambda at: overlap(at, arrow, scene, ink, labelled))
            labelled.append(arrow)


def route_between(scene: Scene, pair: Pair, look: Look) -> float:
    """Takes the slightest bend that clears the other states and the opposite arrow."""
    source, target = scene.nodes[pair[0]], scene.nodes[pair[1]]
    arrow = scene.arrows[pair]
    others = [node for node in scene.nodes.values() if node.name not in pair]

    def cost(degrees: float) -> float:
        bend(arrow, source, target, degrees)
        return crowding(arrow.samples(), others, [])

    opposite = pair[::-1]
    shares_line = opposite in scene.arrows and abs(look.bend.get(opposite, 0)) < BENDS[1]
    choices = [degrees for degrees in BENDS if degrees > 0 or not shares_line]
    chosen = look.bend[pair] if pair in look.bend else min(choices, key=cost)
    bend(arrow, source, target, chosen)
    return chosen


def route_start(scene: Scene, start: str, ink: list[complex]) -> list[complex]:
    others = [node for node in scene.nodes.values() if node.name != start]

    def cost(degrees: float) -> float:
        aim_start(scene, scene.nodes[start], degrees)
        return crowding(scene.start.samples(4)[:-1], others, ink)

    aim_start(scene, scene.nodes[start], min(START_DIRECTIONS, key=cost))
    return scene.start.samples()


def route_loop(scene: Scene, state: str, look: Look, ink: list[complex]) -> list[complex]:
    arrow, node = scene.arrows[state, state], scene.nodes[state]
    others = [other for other in scene.nodes.values() if other is not node]

    def cost(degrees: float) -> float:
        loop(arrow, node, degrees)
        return crowding([*arrow.samples(6)[1:-1], arrow.label_centre], others, ink)

    loop(arrow, node, look.loop[state] if state in look.loop else min(LOOP_DIRECTIONS, key=cost))
    return arrow.samples()


def label_places(arrow: Arrow, degrees: float, shares: Iterable[float]) -> list[complex]:
    """Candidates, best first: outside a bend; above a straight arrow, or else below it."""
    places = []
    for share in shares:
        left = 1j * unit(bezier(arrow.curve, share + 0.01) - bezier(arrow.curve, share - 0.01))
        upper = left if (round(left.imag, 3), left.real) > (0, 0) else -left
        sides = [math.copysign(1, degrees) * left] if degrees else [upper, -upper]
        places += [beside(bezier(arrow.curve, share), side, arrow) for side in sides]
    return places


def overlap(at: complex, arrow: Arrow, scene: Scene, ink: list[complex],
            labelled: list[Arrow]) -> float:
    """How badly a label centred there would touch other things."""
    def within(point: complex, margin: complex) -> bool:
        return (abs((point - at).real) < arrow.text.width / 2 + margin.real
                and abs((point - at).imag) < arrow.text.height / 2 + margin.imag)

    own = set(arrow.samples())
    ends = [at + side * arrow.text.width / 2 for side in (-1, 0, 1)]
    return (sum(within(point, 3 + 3j) + 3 * within(point, 0.5 + 0.5j)
                for point in ink if point not in own)
            + 20 * sum(within(other.label_centre, complex(other.text.width / 2 + 3, 5))
                       for other in labelled)
            + 20 * sum(node.gap_to(end) < 4 for node in scene.nodes.values() for end in ends))
