"""A difference, for the terminal and as JSON."""

from typing import Any

from groundrules.errors import listing
from groundrules.features.verify.difference import Difference, InputChange, Move, RuleChange
from groundrules.summary.snapshot import Given, Outcome
from groundrules.typeset.maths.printer import spoken
from groundrules.typeset.numbers import FIGURES, figures_to_tell_apart, format_number, format_utilisation
from groundrules.typeset.terminal import bullets, columns
from groundrules.typeset.wording import counted

_ABSENT = "(none)"
_MOST_CAUSES = 4
_MOST_REWORDED = 12


def difference_lines(difference: Difference, most: int | None = None) -> list[str]:
    """`most` shortens each list. Rules that moved nothing, and results that one side lacks, are then only counted."""
    reworded = [change for change in difference.rules if change.is_rewording]
    rules = [rule_change_text(change) for change in difference.rules if not change.is_rewording]
    behind = {cause for move in difference.moves if move.before and move.after for cause in move.causes}
    if most:
        rules = [
            rule_change_text(each) for each in difference.rules if each.rule_id in behind and not each.is_rewording
        ]
    idle = len(difference.rules) - len(reworded) - len(rules)
    rules = _first(rules, most) + [f"{counted(idle, 'rule')} changed, and moved no result."] * bool(idle)
    if len(reworded) > (most or _MOST_REWORDED):
        rules.append(f"{len(reworded)} rules changed only in their words, evidence or layout.")
    else:
        rules += map(rule_change_text, reworded)
    lines = bullets("Inputs that changed", _first([input_text(change) for change in difference.inputs], most))
    lines += bullets("Rules that changed", rules) + _effect_lines(difference, most)
    for heading, some in (("added", difference.qualifications), ("lifted", difference.lifted)):
        lines += bullets(f"Qualifications {heading}", _first([sentence for *_, sentence in some], most))
    return lines


def _first(texts: list[str], most: int | None) -> list[str]:
    return [*texts[:most], f"… and {len(texts) - most} more."] if most and len(texts) > most else texts


def _effect_lines(difference: Difference, most: int | None) -> list[str]:
    moves = [move for move in difference.moves if not most or (move.before and move.after)]
    moved = _move_rows(difference, [move for move in moves if not move.is_flip])
    flipped = []
    for code, method, before, after in difference.assessments:
        title = f"Assessment {method}" + f", under {code}" * difference.several_codes
        flipped.append([title, before or _ABSENT, after or _ABSENT, "", ""])
    flips = _move_rows(difference, [move for move in moves if move.is_flip])
    lines = []
    for heading, rows, always in (("Results that moved", moved, []), ("Verdicts that flipped", flips, flipped)):
        if rows or always:
            lines += ["", heading, *columns([["", "From", "To", "Change", "Rests on"], *rows[:most], *always], "<>>><")]
            lines += [f"  … and {len(rows) - most} more."] if most and len(rows) > most else []
    added = {move.rule_id for move in difference.moves if most and not move.before}
    gone = {move.rule_id for move in difference.moves if most and not move.after}
    counts = [
        f"{counted(len(ids), 'result')} {what}" for ids, what in ((added, "added"), (gone, "no longer given")) if ids
    ]
    return lines + ["", f"{', and '.join(counts)}."] * bool(counts)


def verdict_text(difference: Difference) -> str:
    before, after = difference.verdicts
    return f"The verdict stays {before}." if before == after else f"The verdict changes from {before} to {after}."


def input_text(change: InputChange) -> str:
    before, after = (side.text if side else _ABSENT for side in (change.before, change.after))
    if before == after and change.before and change.after:
        before, after = (f"{side.value!r} in SI" for side in (change.before, change.after))
    return f"{change.path}: {before} → {after}"


def rule_change_text(change: RuleChange) -> str:
    before, after = change.before, change.after
    name = f"{change.rule_id} ({after.title})"
    if before.pack != after.pack:
        return f"{name}: the rule of {before.pack} → that of {after.pack}"
    parts = []
    for key in change.keys:
        texts = [side.keys.get(key, _ABSENT) for side in (before, after)]
        parts.append(f"{key} changed" if any(text[:1] == "#" for text in texts) else f"{key}: {' → '.join(texts)}")
    return f"{name}, of {after.pack}: {'; '.join(parts) or 'changed'}"


def _move_rows(difference: Difference, moves: list[Move]) -> list[list[str]]:
    """A row for each result, at the element that moved most. A check has a row for each way in which it flipped."""
    groups: dict[tuple[Any, ...], list[Move]] = {}
    for move in moves:
        flip = [side and side.value for side in (move.before, move.after)] if move.is_flip else []
        groups.setdefault((move.code, move.rule_id, *flip), []).append(move)
    rows = []
    for group in groups.values():
        move = max(group, key=lambda each: abs(_ratio(each) or 0))
        title = [move.definition.title if move.definition else move.rule_id]
        title += [f"{axis.replace('_', ' ')} {label}" for axis, label in move.at.items()]
        title += [f"under {move.code}"] * difference.several_codes
        more = f" (and {len(group) - 1} more)" if len(group) > 1 else ""
        ratio = _ratio(move)
        change = "" if ratio is None else f"{'+' * (ratio > 0)}{format_number(100 * ratio, 2)} %"
        hidden = len(move.causes) - _MOST_CAUSES
        causes = [*move.causes[:_MOST_CAUSES], *[f"{hidden} more"] * (hidden > 0)]
        rows.append([", ".join(title) + more, *_shown(move), change, listing(causes)])
    return rows


def _numbers(move: Move) -> tuple[float, float] | None:
    first, second = (side and side.sides.get("utilisation", side.value) for side in (move.before, move.after))
    return (first, second) if isinstance(first, float) and isinstance(second, float) else None


def _ratio(move: Move) -> float | None:
    numbers = _numbers(move)
    return (numbers[1] - numbers[0]) / abs(numbers[0]) if numbers and numbers[0] else None


def _shown(move: Move) -> list[str]:
    factor, unit = (move.definition.factor, move.definition.unit) if move.definition else (1.0, "")
    numbers = _numbers(move)
    figures = figures_to_tell_apart(numbers[0] / factor, numbers[1] / factor) if numbers else FIGURES

    def text(side: Outcome | None) -> str:
        if side is None or side.value is None:
            return _ABSENT
        if isinstance(side.value, float):
            return f"{format_number(side.value / factor, figures)} {unit}".strip()
        ratio = side.sides.get("utilisation")
        return spoken(side.value) + (f" ({format_utilisation(ratio)})" if isinstance(ratio, float) else "")

    return [text(move.before), text(move.after)]


def difference_object(difference: Difference) -> dict[str, Any]:
    def value(side: Given | Outcome | None) -> Any:
        return side.value if side else None

    def moved(move: Move) -> dict[str, Any]:
        record = {"code": move.code or None, "id": move.rule_id, "at": move.at}
        record |= {"from": value(move.before), "to": value(move.after)}
        sides = [side for side in (move.before, move.after) if side]
        if sides[-1].unit is not None:
            record["unit"] = sides[-1].unit
        if any(side.sides for side in sides):
            before, after = (side and side.sides.get("utilisation") for side in (move.before, move.after))
            record["utilisation"] = {"from": before, "to": after}
        return record | {"rests_on": list(move.causes)}

    return {
        "verdict": dict(zip(("from", "to"), difference.verdicts, strict=True)),
        "inputs": [
            {"path": each.path, "from": value(each.before), "to": value(each.after)} for each in difference.inputs
        ],
        "rules": [
            {
                "id": each.rule_id,
                "pack": {"from": each.before.pack, "to": each.after.pack},
                "keys": each.keys,
                "only_reworded": each.is_rewording,
            }
            for each in difference.rules
        ],
        "results": [moved(move) for move in difference.moves if not move.is_flip],
        "flipped": [moved(move) for move in difference.moves if move.is_flip],
        "qualifications": {
            name: [dict(zip(("id", "kind", "sentence"), each, strict=True)) for each in some]
            for name, some in (("added", difference.qualifications), ("lifted", difference.lifted))
        },
        "assessments": [
            {"code": code or None, "method": method, "from": before, "to": after}
            for code, method, before, after in difference.assessments
        ],
    }
