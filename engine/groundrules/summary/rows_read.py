"""What became of the rows of the files that a case names."""

from typing import Any

from groundrules.core.row_account import RowAccount, merged, ranges
from groundrules.results.result import Result


def accounts_of(result: Result) -> list[RowAccount]:
    return merged(account for trace in result.traces for account in trace.facts.accounts)


def account_record(account: RowAccount) -> dict[str, Any]:
    """Rows are given as runs, each by its first and its last."""
    return {
        "file": account.place.file,
        "sheet": account.place.sheet,
        "table": account.title or None,
        "by": account.noun,
        "used": list(map(list, ranges(account.used))),
        "left_out": [
            {"reason": reason, "rows": list(map(list, ranges(rows)))} for reason, rows in account.reasons().items()
        ],
    }
