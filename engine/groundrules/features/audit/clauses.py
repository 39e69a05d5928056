"""The equations, tables and clauses that a citation names."""

import re

Clause = tuple[str, str]  # such as ("eq", "10b")

_KINDS = {"eq": "eq", "equation": "eq", "eqn": "eq", "table": "table", "fig": "figure", "figure": "figure"}
_KINDS |= {"§": "clause", "cl": "clause", "clause": "clause", "section": "clause", "step": "step"}
_TOKEN = re.compile(r"§|(?<![a-z])[a-z]?\.?\d+(?:\.\d+)*[a-z]?(?![a-z])|[^\W\d_]+|[-–]")
_NUMBER = re.compile(r"([a-z]?\.?(?:\d+\.)*)(\d+)([a-z]?)")
_PARAGRAPH = re.compile(r"\(\w{1,2}\)[a-z]?")
_BARE_CLAUSE = re.compile(r"^(?=\d)|(?<=, )(?=\d+\.\d+\.\d)")
_JOINERS = ("and", "or")
_RANGES = ("to", "-", "–")


def read_clauses(text: str) -> tuple[list[Clause], list[str]]:
    """The clauses in text such as "§2.1, Eqs 2a to 2c", and its other words."""
    clauses: list[Clause] = []
    words = []
    kind, spanning = "", False
    for token in _TOKEN.findall(text.casefold()):
        if named := _KINDS.get(token) or _KINDS.get(token.removesuffix("s")):
            kind, spanning = named, False
        elif kind and _NUMBER.fullmatch(number := token.lstrip(".")):
            between = _between(clauses[-1][1], number) if spanning and clauses else []
            clauses += [(kind, each) for each in (*between, number)]
            spanning = False
        elif token in _RANGES:
            spanning = bool(kind)
        elif not (kind and token in _JOINERS):
            kind = ""
            words.append(token)
    return clauses, words


def _between(first: str, last: str) -> list[str]:
    (stem, low, low_letter), (other, high, high_letter) = (_NUMBER.findall(each)[0] for each in (first, last))
    if stem != other or len(high) > 3:
        return []
    if low == high and low_letter and high_letter:
        return [f"{stem}{low}{chr(letter)}" for letter in range(ord(low_letter) + 1, ord(high_letter))]
    return [f"{stem}{number}" for number in range(int(low) + 1, int(high))]


def cited_clauses(at: str) -> list[Clause]:
    """In a rule's source, where "4.4.2.7(2)a" is a clause with no word before it, and its paragraph is left out."""
    return read_clauses(_BARE_CLAUSE.sub("§", _PARAGRAPH.sub("", at)))[0]


def lies_within(inner: Clause, outer: Clause) -> bool:
    """Eq. 10 takes in Eq. 10b, and §2 takes in §2.3, but Eq. 1 is not Eq. 10."""
    return inner[0] == outer[0] and inner[1].startswith(outer[1]) and not inner[1][len(outer[1]) :][:1].isdigit()


def overlap(first: Clause, second: Clause) -> bool:
    return lies_within(first, second) or lies_within(second, first)


def cites(text: str, clause: Clause) -> bool:
    return any(overlap(each, clause) for each in cited_clauses(text))
