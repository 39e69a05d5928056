"""The Python interface."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from groundrules.casefile.case import Case, read_case
from groundrules.core.kinds.procedure import Procedure
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.units import as_pint
from groundrules.core.values import Array
from groundrules.errors import listing, located, quoted, refusal
from groundrules.results.lookup import find_position, find_steps
from groundrules.results.result import Result, assess
from groundrules.summary.json_object import result_object
from groundrules.summary.terminal_text import summary_text
from groundrules.typeset.explanation import explanation_text
from groundrules.typeset.wording import reason_text

CaseSource = Case | str | os.PathLike[str] | Mapping[str, Any]


class Working:
    """The steps behind one result. It prints as text, and is typeset in a notebook."""

    def __init__(self, trace: Trace, step: Step, position: dict[str, int]) -> None:
        self._subject = (trace, step, position)

    def __repr__(self) -> str:
        return explanation_text(*self._subject)

    def _repr_html_(self) -> str:
        from groundrules.calculation.notebook import working_html

        return working_html(*self._subject)


class Results:
    """What `check` found."""

    __iter__ = None  # or Python would try results[0], results[1], ...

    def __init__(self, result: Result) -> None:
        self._result = result

    @property
    def verdict(self) -> str:
        """One of "pass", "fail" and "incomplete"."""
        return self._result.verdict

    def get(self, id: str, code: str | None = None, **at: Any) -> Any:
        """One result: a pint quantity in SI, or text for an outcome or a category.

        Axes that `at` leaves open give an array, except that an axis with a single entry is dropped.
        """
        _, step, position = self._find(id, code, at)
        if isinstance(step.rule.body, Procedure):
            outputs = listing(map(quoted, step.rule.body.outputs), "or")
            raise refusal(None, id, "is a procedure, and has no value of its own.", f"Ask for {outputs}.")
        value = step.value.at(position)
        if value.bad.any() and step.rule.type != "check":
            raise refusal(None, id, f"has no value. {reason_text(value.all_faults())}")
        data = np.where(value.exists, value.data, step.rule.declared.blank).squeeze()
        found = data if data.ndim else data.item()
        return as_pint(found, step.rule.unit.dimension) if step.rule.type == "number" else found

    def __getitem__(self, id: str) -> Any:
        return self.get(id)

    def explain(self, id: str, code: str | None = None, **at: Any) -> Working:
        return Working(*self._find(id, code, at))

    def to_dict(self) -> dict[str, Any]:
        """The object that `groundrules check --json` prints."""
        return result_object(self._result)

    def _find(self, id: str, code: str | None, at: Mapping[str, Any]) -> tuple[Trace, Step, dict[str, int]]:
        found = find_steps(self._result, id, code)
        if len(found) > 1:
            codes = list(dict.fromkeys(quoted(str(trace.code)) for trace, _ in found))
            hint = f"Pass code={listing(codes, 'or')}." if len(codes) > 1 else "Ask for a result that uses it."
            raise refusal(None, id, "has more than one value in this case.", hint)
        trace, step = found[0]
        return trace, step, find_position(trace, step, at)

    def __repr__(self) -> str:
        return summary_text(self._result)

    def _repr_html_(self) -> str:
        from groundrules.calculation.notebook import result_html

        return result_html(self._result)


def load(source: CaseSource) -> Case:
    """Read a case from a file, or from a dictionary laid out like one. Raises InputError with every problem."""
    return source if isinstance(source, Case) else read_case(source)


def check(case: CaseSource, *, require_verified: bool = False, strict: bool = False) -> Results:
    """Evaluate the case's assessments under each of its codes."""
    return Results(assess(load(case), require_verified, strict))


def report(
    case: CaseSource,
    path: str | os.PathLike[str],
    *,
    detail: str = "standard",
    require_verified: bool = False,
    strict: bool = False,
) -> Path:
    """Write the calculation report, as PDF or HTML by the path's extension, and return the path."""
    from groundrules.calculation.writer import write_report

    write_report(assess(load(case), require_verified, strict), Path(path), detail)
    return Path(path)


def sweep(
    case: CaseSource,
    vary: Mapping[str, Any] | None = None,
    get: str | Sequence[str] = (),
    *,
    table: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    code: str | None = None,
) -> dict[str, Array]:
    """The results named in `get`, for each row of `table` with each combination of the values in `vary`.

    Values are a list, an array, a pint quantity, or text such as "0.5..2 s:16". The table is a file, a dictionary of
    columns or a DataFrame. It returns the columns of the command's CSV, ready for `pandas.DataFrame`.
    """
    from groundrules.features.sweep.columns import column_blocks, joined
    from groundrules.features.sweep.given import entries_from_python, entries_from_text
    from groundrules.features.sweep.plan import plan_sweep
    from groundrules.features.sweep.running import Sweep
    from groundrules.features.sweep.tables import table_from_columns, table_from_file

    case, grid = load(case), {}
    for name, values in (vary or {}).items():
        with located(None, name):
            grid[name] = entries_from_text(values) if isinstance(values, str) else entries_from_python(values)
    if isinstance(table, str | os.PathLike):
        rows = table_from_file(case, os.fspath(table))
    else:
        rows = [] if table is None else table_from_columns(table)
    plan = plan_sweep(case, grid, rows, [get] if isinstance(get, str) else get, code)
    return joined(column_blocks(Sweep.of(plan, is_streamed=False)))
