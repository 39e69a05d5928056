"""What verify found, for the terminal and as JSON."""

from dataclasses import asdict
from typing import Any

from groundrules.features.verify.difference import Difference
from groundrules.features.verify.difference_output import (
    difference_object,
    effect_lines,
    input_text,
    rule_change_text,
    verdict_text,
)
from groundrules.features.verify.signatures import Signature
from groundrules.features.verify.verification import AGREES, ALTERED, RULES_CHANGED, Verification
from groundrules.summary.findings import summarise
from groundrules.summary.json_object import FORMAT
from groundrules.typeset.terminal import bullets, one_line, wrapped
from groundrules.typeset.wording import counted
from groundrules.version import __version__


def verification_text(found: Verification) -> str:
    about = [
        found.made_by and f"made by groundrules {found.made_by}",
        found.fingerprint and f"fingerprint {found.fingerprint}",
    ]
    lines = [one_line(", ".join(filter(None, (found.name, *about))))]
    lines += bullets("Alterations", found.alterations)
    if found.mismatch:
        lines += _changes("From what it records, to what its attachments give", found.mismatch)
    if found.rule_changes:
        lines += _changes("From its rules, to those installed", found.rule_changes)
    lines += bullets("Rule files that differ from those installed", found.changed_files)
    lines += bullets("Rule files that differ from those installed, in nothing that this case uses", found.idle_files)
    lines += bullets("Rules that came with the case", found.own_rules)
    lines += bullets("Not confirmed", found.doubts)
    lines += bullets("Signatures", list(map(_signature_text, found.signatures))) or ["", "It has no digital signature."]
    if found.result and found.status != ALTERED:
        summary = summarise(found.result)
        lines += bullets("Overridden values", summary.overrides)
        lines += ["", wrapped(f"Recomputed here: {summary.headline.upper()}. {summary.sentence}")]
    return "\n".join([*lines, "", wrapped(_conclusion(found))])


def _changes(heading: str, difference: Difference) -> list[str]:
    changes = [*map(input_text, difference.inputs), *map(rule_change_text, difference.rules)]
    effect = verdict_text(difference) if difference.has_effect else "No result moves."
    return [*(bullets(heading, changes) or ["", heading]), *effect_lines(difference), "", effect]


def _signature_text(each: Signature) -> str:
    if not each.intact:
        return f"{each.signer}: broken."
    when = f", at {each.time} by the signer's clock" * bool(each.time) + f", for “{each.reason}”" * bool(each.reason)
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
    if found.status == RULES_CHANGED:
        sound = (
            "It agrees with the rules that it carries"
            if found.pages_compared and not found.mismatch
            else "No edit was found"
        )
        # Anyone can edit an installed rule and then make a report, which is then true to its rules.
        edited = " Both claim the same release, so one set was edited." * (found.made_by == __version__)
        return f"RULES CHANGED. {sound}, but the installed rules differ.{edited} {fresh}"
    results = "Its results agree and no edit was found" if found.result and not found.mismatch else "No edit was found"
    return f"UNCONFIRMED. {results}, but not all of it could be confirmed. {fresh * (not found.pages_compared)}"


def verification_object(found: Verification) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "status": found.status,
        "fingerprint": found.fingerprint or None,
        "verdict": found.result.verdict if found.result and found.status != ALTERED else None,
        "pages_compared": found.pages_compared,
        "same_bytes": found.same_bytes,
        "alterations": found.alterations,
        "mismatch": difference_object(found.mismatch) if found.mismatch else None,
        "rule_changes": difference_object(found.rule_changes) if found.rule_changes else None,
        "changed_rule_files": found.changed_files,
        "unused_rule_changes": found.idle_files,
        "own_rules": found.own_rules,
        "not_confirmed": found.doubts,
        "signatures": list(map(asdict, found.signatures)),
    }
