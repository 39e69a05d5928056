"""The coverage lists must account truly for the five papers, and for each clause of a standard that a rule cites."""

import pytest

from groundrules.core.catalogue import shipped_catalogue
from groundrules.features.audit.clauses import cited_clauses, overlap, read_clauses
from groundrules.features.audit.coverage import clauses_at, coverage
from groundrules.features.audit.entries import catalogue_entries

# As each paper numbers them: its equations, and how many tables it has.
PAPERS = {
    "lam2007": ("1 2a 2b 3 4 5 6 7a 7b 8 9 10a 10b 11a 11b 11c 11d 12 13 14a 14b", 1),
    "lumantarna2009": ("1 2 3 4 5 6 7 8a 8b 8c 9 10a 10b 10c 10d 11 12 12a", 4),
    "hoult2014": ("1 2 3 4 5 6 7", 6),
    "looi2015": ("1 2 3 4 5a 5b 5c 6 7", 3),
    "lam2016": ("1a 1b 2 3a 3b 4 5 6a 6b 7a 7b A1a A1b A1c A2a A2b A2c A2d A2e A2f A2g", 5),
}
ENTRIES = catalogue_entries(shipped_catalogue())


@pytest.mark.parametrize("paper", PAPERS)
def test_the_list_has_every_equation_and_table(paper):
    equations, tables = PAPERS[paper]
    wanted = [f"Eq. {number}" for number in equations.split()] + [f"Table {n + 1}" for n in range(tables)]
    assert [item.label for item in coverage() if item.document == paper] == wanted


@pytest.mark.parametrize("item", coverage(), ids=lambda item: f"{item.document} {item.label}")
def test_each_is_carried_out_by_rules_that_exist_or_else_is_left_out_with_a_reason(item):
    rules = item.rules(ENTRIES)
    assert bool(rules) != bool(item.left_out)
    assert set(item.named) <= set(rules)
    assert item.remark or not item.named, "say how rules that do not cite it carry it out"


def test_no_rule_cites_an_equation_or_table_that_its_paper_lacks():
    for entry in ENTRIES:
        for source in (source for source in entry.sources if source.document in PAPERS):
            listed = [item.clause for item in coverage() if item.document == source.document]
            for clause in (clause for clause in read_clauses(source.at)[0] if clause[0] in ("eq", "table")):
                assert any(overlap(clause, each) for each in listed), f"{entry.key} cites {source.at}"


def test_each_clause_of_a_standard_that_a_rule_cites_is_listed():
    cited = {(s.document, s.at) for entry in ENTRIES for s in entry.sources if s.document in ("as1170.4", "en1998-1")}
    assert len(cited) > 100
    assert sorted(each for each in cited if cited_clauses(each[1]) and not clauses_at(*each)) == []


@pytest.mark.parametrize(
    ("document", "at", "labels"),
    [
        ("en1998-1", "Eq. 3.15", ["Cl 3.2.2.5"]),
        ("en1998-1", "4.4.2.7(2)a", ["Cl 4.4.2.7"]),
        ("en1998-1", "Table 4.1, 4.3.3.2.1", ["Cl 4.2.3.1", "Cl 4.3.3.2.1"]),
        ("as1170.4", "Cl 6.7.3.2", ["Cl 6.7.3"]),
        ("as1170.4", "Cl 6.2.1, Eq. 6.2(3)", ["Cl 6.2.1"]),
        ("as1170.4", "Section 5", ["Section 5"]),
    ],
)
def test_a_citation_belongs_to_the_narrowest_clause_that_holds_it(document, at, labels):
    assert [item.label for item in clauses_at(document, at)] == labels
