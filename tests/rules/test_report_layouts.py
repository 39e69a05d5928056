from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.layout import names_in_packs, unknown_names


def test_every_name_in_a_shipped_layout_is_a_rule_a_figure_or_an_axis():
    packs = shipped_catalogue().packs.values()
    known = names_in_packs(packs)
    assert [str(problem) for pack in packs for problem in unknown_names(pack, known)] == []
