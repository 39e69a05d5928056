"""What verify found, for the terminal and as JSON."""

from dataclasses import asdict
from typing import Any

from groundrules.features.verify.difference import Difference
from groundrules.features.verify.difference_output import difference_lines, difference_object, verdict_text
from groundrules.features.verify.findings import (
    AGREE,
    AGREES,
    ALTERED,
    CONSISTENT,
    DISAGREE,
    RULES_CHANGED,
    UNCHECKED,
    Verification,
)
from groundrules.features.verify.signatures import Signature
from groundrules.summary.findings import summarise
from groundrules.summary.json_object import FORMAT
from groundrules.typeset.terminal import bullets, one_line, wrapped
from groundrules.typeset.wording import counted

_MOST_LISTED = 6
_PARTS = {"results": "Results", "figures": "Printed figures", "drawing": "Drawing"}
_STATES = {AGREE: "agree", CONSISTENT: "consistent", DISAGREE: "DO NOT AGREE", UNCHECKED: "not checked"}
_OF_A_DRAWING = {AGREE: "agrees", DISAGREE: "DOES NOT AGREE", UNCHECKED: "not compared"}


def verification_text(found: Verification) -> str:
    about = [
        found.made_by and f"made by groundrules {found.made_by}",
        found.fingerprint and f"fingerprint {found.fingerprint}",
    ]
    lines = [one_line(", ".join(filter(None, (found.name, *about)))), ""]
    for part, each in found.findings.items():
        state = (_OF_A_DRAWING if part == "drawing" else _STATES)[each.state]
        lines.append(wrapped(f"{_PARTS[part]}: {state}. {each.text}", "  ", ""))
    lines += bullets("Alterations", found.alterations) + bullets("Discrepancies", found.discrepancies)
    if found.mismatch:
        lines += _changes("From what it records, to what its attachments give:", found.mismatch)
    if found.rule_changes:
        lines += _changes("From its rules, to those installed:", found.rule_changes)
    lines += bullets("Rule files that differ from those installed", _few(found.changed_files))
    lines += bullets(
        "Rule files that differ from those installed, in nothing that this case uses", _few(found.idle_files)
    )
    lines += bullets("Rules that came with the case", found.own_rules)
    lines += bullets("Not confirmed", found.doubts)
    lines += bullets("Signatures", list(map(_signature_text, found.signatures))) or ["", "It has no digital signature."]
    if found.result and found.status != ALTERED:
        summary = summarise(found.result)
        lines += bullets("Overridden values", summary.overrides)
        lines += ["", wrapped(f"Recomputed here: {summary.headline.upper()}. {summary.sentence}")]
    return "\n".join([*lines, "", wrapped(_conclusion(found))])


def _few(names: list[str]) -> list[str]:
    return names[:_MOST_LISTED] + [f"… and {len(names) - _MOST_LISTED} more."] * (len(names) > _MOST_LISTED)


def _changes(heading: str, difference: Difference) -> list[str]:
    has_moved = any(move.before and move.after for move in difference.moves)
    effect = "No result moves. " * (not has_moved) + verdict_text(difference)
    return ["", heading, *difference_lines(difference, _MOST_LISTED), "", effect]


def _signature_text(each: Signature) -> str:
    if not each.intact:
        return f"{each.signer}: broken."
    when = f", at {each.time} by the signer's clock" * bool(each.time) + f", for “{each.reason}”" * bool(each.reason)
    if each.stamped:
        vouched = "which you trust" if each.stamp_trusted else "which is not established without --trust"
        when += f", time-stamped {each.stamped} by {each.stamped_by}, {vouched}"
    state = "intact" if each.covers_all else "intact, but the file was changed afterwards"
    if each.trusted:
        return f"{each.signer}{when}: {state}. You trust its certificate. Revocation was not checked."
    certificate = f"The certificate was issued by {each.issuer}, and its SHA-256 is {each.certificate}."
    return f"{each.signer}{when}: {state}. Who signed is not established without --trust. {certificate}"


def _conclusion(found: Verification) -> str:
    if found.status == ALTERED:
        return "ALTERED. This file is not the report that its case and rules give."
    if found.status == AGREES:
        pages = counted(found.pages_compared, "page")
        how = "It is the same byte for byte" + ", signatures aside" * bool(found.signatures)
        if not found.same_bytes:
            how = "Its bytes differ, as they do when a report is saved again or made by other software"
        claim = f"Its results and its {pages} are what the installed rules give for the case that it carries"
        return f"AGREES. {claim}. {how}."
    fresh = "For pages that you can rely on, add -o FRESH.pdf."
    if found.discrepancies:
        cause = "It was edited, or the software that made it differs from this."
        return f"UNCONFIRMED. Do not rely on it: it does not agree with its own calculation. {cause} {fresh}"
    if found.status == RULES_CHANGED:
        # Anyone can edit an installed rule and then make a report, which is then true to its rules.
        edited = " Both claim the same release, so one set was edited." * found.same_release
        whole = "To list every change, run groundrules diff on it."
        return f"RULES CHANGED. The installed rules differ from its own.{edited} {reach(found)} {fresh} {whole}"
    return f"UNCONFIRMED. {reach(found)} {fresh * (not found.pages_compared)}"


def reach(found: Verification) -> str:
    """How far the report can be relied on."""
    if found.results.state == DISAGREE:
        return "Do not rely on it: its results are not those that its case gives now."
    if found.results.state != AGREE or found.figures.state == UNCHECKED:
        return "Its pages could not be checked, so an edit to them would not have been found."
    if found.figures.state != AGREE:
        return "Its results agree. An edit to its words, or to the place of a figure, would not have been found."
    if found.drawing.state != AGREE:
        unseen = "so a mark painted over a page would not have been found"
        return f"Its results and printed figures agree. Its drawing was not compared, {unseen}."
    return "Its results, printed figures and drawing agree with the rules that it carries."


def verification_object(found: Verification) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "status": found.status,
        "fingerprint": found.fingerprint or None,
        "verdict": found.result.verdict if found.result and found.status != ALTERED else None,
        "findings": {part: asdict(each) for part, each in found.findings.items()},
        "pages_compared": found.pages_compared,
        "same_bytes": found.same_bytes,
        "alterations": found.alterations,
        "discrepancies": found.discrepancies,
        "mismatch": difference_object(found.mismatch) if found.mismatch else None,
        "rule_changes": difference_object(found.rule_changes) if found.rule_changes else None,
        "changed_rule_files": found.changed_files,
        "unused_rule_changes": found.idle_files,
        "own_rules": found.own_rules,
        "not_confirmed": found.doubts,
        "signatures": list(map(asdict, found.signatures)),
    }
