"""Tables as Markdown."""

from collections.abc import Collection

from .machine import Look, Machine, symbol_ranges
from .notation import EPSILON, formula, natural, set_tex, state_tex, word

RULES = {"l": ":-", "c": ":-:", "r": "-:"}
# Beyond this many symbols, those with equal columns share one.
FEW_COLUMNS = 6


def pipe_table(header: list[str], rows: list[list[str]], align: str = "",
               marked: Collection[int] = ()) -> str:
    def line(cells: list[str]) -> str:
        return "| " + " | ".join(cells) + " |"

    width = max(map(len, [header, *rows]))
    body = [[f"[{cell}]{{.marked}}" if i in marked else cell for cell in row]
            for i, row in enumerate(rows)]
    rule = [RULES.get(side, RULES["c"]) for side in align.ljust(width)[:width]]
    return "\n".join(map(line, [header + [""] * (width - len(header)), rule, *body]))


def column_groups(machine: Machine, look: Look) -> list[list[str]]:
    symbols = look.columns or machine.alphabet
    if len(symbols) > FEW_COLUMNS:
        alike: dict[frozenset[tuple[str, str]], list[str]] = {}
        for symbol in symbols:
            moves = frozenset((p, q) for p, a, q in machine.transitions if a == symbol)
            alike.setdefault(moves, []).append(symbol)
        groups = list(alike.values())
    else:
        groups = [[symbol] for symbol in symbols]
    return groups + ([[EPSILON]] if machine.has_epsilon() and EPSILON not in symbols else [])


def transition_table(machine: Machine, look: Look, has_sets: bool) -> str:
    def cell(state: str, symbol: str) -> str:
        targets = sorted(machine.targets(state, symbol), key=natural)
        if state in look.unfilled:
            return ""
        if has_sets:
            return formula(set_tex(targets))
        return formula(state_tex(targets[0])) if targets else "–"

    def stub(state: str) -> str:
        start = r"{\rightarrow}\," if state == machine.start else ""
        return formula(start + (r"{\ast}\," if state in machine.accept else "") + state_tex(state))

    order = look.order or sorted(machine.states, key=lambda q: (q != machine.start, natural(q)))
    states = [q for q in order if q not in look.hidden]
    groups = column_groups(machine, look)
    header = ["", *(", ".join(map(word, symbol_ranges(group))) for group in groups)]
    rows = [[stub(q), *(cell(q, group[0]) for group in groups)] for q in states]
    return pipe_table(header, rows, "r", [i for i, q in enumerate(states) if q in look.marked])
