"""A graph of rules, laid out in rows and drawn as SVG."""

import itertools
import textwrap
from collections import Counter
from statistics import fmean

from markupsafe import Markup

from groundrules.features.audit.graph import Graph, Node
from groundrules.typeset.terminal import harmless

_BOX_WIDTH, _BOX_HEIGHT, _GAP, _ROW, _LANE = 150, 58, 12, 88, 4
_LINE_LENGTH = 28
_ACROSS = 5

Spot = tuple[str, int]  # a rule in a row: its box in its own row, and its line where that passes through another


def _depths(graph: Graph) -> dict[str, int]:
    """Each rule goes in the first row below all its users that has room, so that the drawing suits a sheet."""
    order: dict[str, None] = {}

    def visit(name: str) -> None:
        if name not in order:
            for used in reversed(graph[name].uses):
                visit(used)
            order[name] = None

    visit(next(iter(graph)))
    depths: dict[str, int] = {}
    filled: Counter[int] = Counter()
    for name in reversed(order):
        below = max((depth + 1 for user, depth in depths.items() if name in graph[user].uses), default=0)
        depths[name] = next(row for row in itertools.count(below) if filled[row] < _ACROSS)
        filled[depths[name]] += 1
    return depths


def _links(graph: Graph, depths: dict[str, int]) -> list[tuple[Spot, Spot]]:
    """From one row to the next. The lines that lead to one rule run together."""
    links: dict[tuple[Spot, Spot], None] = {}
    for name, depth in depths.items():
        for used in graph[name].uses:
            for row in range(depth, depths[used]):
                links[(name if row == depth else used, row), (used, row + 1)] = None
    return list(links)


def _centres(depths: dict[str, int], links: list[tuple[Spot, Spot]]) -> dict[Spot, float]:
    """Each row is sorted by where its neighbours lie, down and up again, which undoes most crossings."""
    rows: list[list[Spot]] = [[] for _ in range(max(depths.values()) + 1)]
    neighbours: dict[tuple[Spot, int], list[Spot]] = {}
    for spot in dict.fromkeys([*depths.items(), *(lower for _, lower in links)]):
        rows[spot[1]].append(spot)
    for upper, lower in links:
        neighbours.setdefault((lower, 1), []).append(upper)
        neighbours.setdefault((upper, -1), []).append(lower)
    centres: dict[Spot, float] = {}
    for way in (1, -1, 1, -1, 1):
        for row in rows[::way]:
            wanted = {
                spot: fmean([centres[each] for each in neighbours.get((spot, way), [])] or [centres.get(spot, 0.0)])
                for spot in row
            }
            row.sort(key=wanted.__getitem__)
            edge = 0.0
            for spot in row:
                width = _BOX_WIDTH + _GAP if depths[spot[0]] == spot[1] else 2 * _LANE
                centres[spot], edge = edge + width / 2, edge + width
            centres |= {spot: centres[spot] - edge / 2 for spot in row}
    return centres


def graph_svg(graph: Graph, font: str = "DejaVu Sans") -> Markup:
    depths = _depths(graph)
    links = _links(graph, depths)
    centres = _centres(depths, links)
    half = max(map(abs, centres.values())) + _BOX_WIDTH / 2 + _GAP
    parts = []
    for upper, lower in links:
        x1, x2, y1, y2 = centres[upper], centres[lower], upper[1] * _ROW + _BOX_HEIGHT, lower[1] * _ROW
        middle, through = (y1 + y2) / 2, _BOX_HEIGHT * (depths[lower[0]] != lower[1])
        curve = f"M{x1:.0f} {y1}C{x1:.0f} {middle:.0f} {x2:.0f} {middle:.0f} {x2:.0f} {y2}v{through}"
        parts.append(Markup('<path d="{}" fill="none" stroke="#667" stroke-width="0.8"/>').format(curve))
    parts += [_box(graph[name], centres[name, depth], depth * _ROW) for name, depth in depths.items()]
    frame = Markup(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="{0:.0f} -4 {1:.0f} {2}" width="{1:.0f}" height="{2}" '
        'font-family="{4}, sans-serif" font-size="9" text-anchor="middle">{3}</svg>'
    )
    return frame.format(-half, 2 * half, max(depths.values()) * _ROW + _BOX_HEIGHT + 8, Markup("\n").join(parts), font)


def _box(node: Node, x: float, y: int) -> Markup:
    def fitted(text: str, lines: int = 1, length: int = _LINE_LENGTH) -> list[str]:
        return textwrap.wrap(harmless(text), length, max_lines=lines, placeholder="…")

    texts = [(text, "#111", 9) for text in (*fitted(node.rule.title, 2), *fitted(node.value))]
    about = (*fitted(node.source, 1, 36), *fitted(node.evidence))
    texts += [(text, "#556", 7) for text in about]
    outline = Markup(
        '<rect x="{:.0f}" y="{}" width="{}" height="{}" rx="{}" fill="{}" stroke="#223" stroke-dasharray="{}"/>'
    )
    is_input = node.rule.kind == "input"
    dashes = "4 2" if node.evidence == "unverified" else "none"
    shape = outline.format(
        x - _BOX_WIDTH / 2, y, _BOX_WIDTH, _BOX_HEIGHT, 14 if is_input else 2, "#eceff3" if is_input else "#fff", dashes
    )
    top = y + _BOX_HEIGHT / 2 - 5.2 * len(texts) + 8
    line = Markup('<text x="{:.0f}" y="{:.0f}" fill="{}" font-size="{}">{}</text>')
    labels = (line.format(x, top + 10.4 * n, colour, size, text) for n, (text, colour, size) in enumerate(texts))
    return Markup("<g><title>{}</title>{}{}</g>").format(node.rule.id, shape, Markup("").join(labels))
