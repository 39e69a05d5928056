"""A record that a case names: what the case must still say of it, and what became of its lines."""

from dataclasses import replace

from groundrules.casefile.records.reading import COMPONENT, TIME_STEP, UNIT, Unstated, read_record
from groundrules.core.facts import Facts, Origin
from groundrules.core.row_account import RowAccount
from groundrules.core.yaml_tree import Node, Scalar, is_blank
from groundrules.errors import InputError, Place, Problem, Question
from groundrules.procedures import File, Refused

_OTHER_KINDS = {"magnitude", "pulse"}


def entered_record(file: File, given: dict[str, Node], origin: Origin, facts: Facts) -> File:
    """The file, with the component that the keys beside it name.

    Only a question is raised here. Any other fault is refused where the record is needed.
    """
    keys, part, path = {key for key, node in given.items() if not is_blank(node)}, given.get(COMPONENT), origin.path
    file = replace(file, part=(part.text or "").strip()) if isinstance(part, Scalar) else file
    if keys & _OTHER_KINDS:
        return file  # the rules refuse a record of two kinds
    try:
        record = read_record(file)
        if UNIT not in keys:
            record.accelerations(None)
        if TIME_STEP not in keys:
            record.time_step(None)
    except Unstated as error:
        question = Question((error.option,), path=path.rpartition(".")[0])
        raise InputError(Problem(origin.place, path, str(error), error.hint, question=question)) from None
    except Refused:
        return file
    contents, whole, used = record.contents, Place(file.name), {line + 1 for line in record.component.lines}
    left_out = {line: "another component" for each in contents.components for line in each.lines} | contents.left_out
    left_out = {line + 1: reason for line, reason in left_out.items() if line + 1 not in used}
    facts.accounts.append(RowAccount(whole, "", used, left_out))
    chosen = [f"Component {record.component.name} is read."] * (len(contents.components) > 1)
    facts.readings += [Problem(whole, path, note) for note in (*chosen, *contents.notes)]
    facts.warnings += [Problem(whole, path, text, doubt=doubt) for doubt, text in record.doubts().items()]
    return file
