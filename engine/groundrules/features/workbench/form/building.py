"""Lays out the form for one case, from its schema and its data."""

from collections.abc import Iterator
from dataclasses import fields
from typing import Any
from urllib.parse import urlencode

from groundrules.casefile.annex.layout import workbook_inputs
from groundrules.casefile.case import Project
from groundrules.casefile.tables.reference import FILE
from groundrules.core.axes import spell_path
from groundrules.features.workbench.evaluation import Evaluation
from groundrules.features.workbench.form import values
from groundrules.features.workbench.form.data import CaseData, as_mapping, is_reference, name_key, spelled
from groundrules.features.workbench.form.layout import Column, Field, Form, Group, Item, Source, Table
from groundrules.features.workbench.form.schema import CODES, Address, Shape, names_in
from groundrules.features.workbench.settings import settings
from groundrules.typeset.wording import upper_first, value_text

MOST_ROWS = 200


def form_of(case: CaseData, evaluation: Evaluation | None, seen: set[str]) -> Form:
    """`seen` gathers the fields that have been shown, which then stay, so that none vanishes under the cursor."""
    form = Form(list(_Builder(case, evaluation).cards()))
    if evaluation:
        for path, hint in evaluation.missing.items():
            form.mark_missing(path, hint)
        for problem in evaluation.problems:
            if item := form.item_for(problem.path):
                item.problems.append(problem)
        for problem in evaluation.warnings:
            if item := form.item_for(problem.path):
                item.warnings.append(problem)
    for item in (item for card in form.cards for item in card.walk()):
        if isinstance(item, Field | Column | Table):
            item.is_missing &= not (isinstance(item, Field) and item.is_given)
            if any(each.is_given or each.is_missing for each in item.walk()) or (item.is_wanted and not item.children):
                seen.add(item.id)
            item.is_wanted |= item.id in seen
    for table in (item for card in form.cards for item in card.walk() if isinstance(item, Table)):
        _offer_first_columns(table, case)
    return form


def _offer_first_columns(table: Table, case: CaseData) -> None:
    """A table that is still being filled shows each column that its own pack has no default for."""
    is_unfinished = not table.row_names or any(item.is_missing for item in table.walk())
    if table.has_own_rows and table.is_shown and is_unfinished and not table.source:
        shapes = [case.schema.at((*table.address, 0, *column.key)) for column in table.columns]
        leaves = [values.leaf_of(shape) for shape in shapes if shape]
        for column, leaf in zip(table.columns, leaves, strict=True):
            is_first = leaf.rules[0].pack == leaves[0].rules[0].pack and len(column.key) < 2
            column.is_wanted |= is_first and leaf.inputs[0].default is None and not _is_yes_or_no(leaf)


def _is_yes_or_no(leaf: Shape) -> bool:
    return leaf.rules[0].type == "boolean"


class _Builder:
    def __init__(self, case: CaseData, evaluation: Evaluation | None) -> None:
        self.case = case
        self.evaluation = evaluation

    def cards(self) -> Iterator[Group]:
        root, data = self.case.schema.root, self.case.data
        for name, shape in root.keys.get(CODES, Shape()).keys.items():
            card = self._group(shape, self.case.get((CODES, name)), (CODES, name), {})
            card.title, card.is_entry, card.is_wanted = self.case.schema.catalogue.find(name).title, True, True
            yield card
        for key, shape in root.keys.items():
            if key != CODES and (shape.is_used or key in data):
                item = self._item(shape, data.get(key), (key,), {})
                yield from self._split(item) if isinstance(item, Group) else [_card_of(item)]
        yield self._title_block()

    def _split(self, group: Group) -> Iterator[Group]:
        """Each list gets a card of its own, as does each entry of an axis such as the directions."""
        cards = []
        for item in list(group.items):
            shape = self.case.schema.at(item.address)
            if shape and shape.sets_axis:
                group.items.remove(item)
                entries = item.children if shape.labels else [item]
                cards += [each if isinstance(each, Group) else _card_of(each) for each in entries]
        yield from [group] * bool(group.items) + cards

    def _title_block(self) -> Group:
        addresses = [*(("project", each.name) for each in fields(Project)), ("report", "firm")]
        items: list[Item] = []
        for address in addresses:
            text = values.shown(Shape(), self.case.get(address))
            title, is_long = values.words_for(address[-1]), address[-1] == "description"
            items.append(Field(address=address, title=title, text=text, is_given=bool(text), is_long=is_long))
        items[0].is_wanted = True
        return Group(address=("project",), title="Title block", items=items)

    def _item(self, shape: Shape, node: Any, address: Address, at: dict[str, str], is_locked: bool = False) -> Item:
        source = self._source(shape, node, address)
        if not (shape.keys or shape.labels) and (source or node is None) and spelled(address) in self.case.as_read:
            node, is_locked = self.case.as_read[spelled(address)], True
        elif source and not shape.keys:
            node, is_locked = None, True
        item: Item
        if shape.is_list and not shape.sets_axis:
            item = self._following(shape, [(shape, node, address, source, is_locked)])
            return item
        if shape.is_list and shape.entry and any(each.sets_axis and each.is_list for each in shape.entry.below()):
            item = self._entries(shape, node, address, is_locked)
        elif shape.is_list:
            item = self._table(shape, node, address, is_locked)
        elif shape.each and isinstance(node, dict):
            item = self._group(shape.each, node, address, at, is_locked)
            item.title, item.can_join = shape.rules[0].title, True
            for each in item.items:
                each.is_wanted = True
        elif shape.keys or shape.labels:
            item = self._group(shape, node, address, at, is_locked)
        else:
            item = self._field(shape, node, address, is_locked)
            self._describe(item, shape, at)
        item.source = source
        return item

    def _source(self, shape: Shape, node: Any, address: Address) -> Source | None:
        if not is_reference(shape, node):
            return None
        options, path = as_mapping(shape, node), spelled(address)
        notes = self.evaluation.readings if self.evaluation else []
        # A file of several tables has an account of each, and none says which key took it.
        accounts = [note.cause for note in notes if not note.path and note.place and note.place.file == options[FILE]]
        return Source(
            files=", ".join(names_in(options[FILE])),
            options={key: value for key, value in options.items() if key != FILE and key not in shape.keys},
            notes=[note.cause for note in notes if f"{note.path}.".startswith(f"{path}.")]
            + accounts * (len(accounts) == 1),
            can_be_copied=any(f"{known}.".startswith(f"{path}.") for known in self.case.as_read),
        )

    def _group(self, shape: Shape, node: Any, address: Address, at: dict[str, str], is_locked: bool = False) -> Group:
        given = as_mapping(shape, node)
        group = Group(address=address, title=values.words_for(str(address[-1])))
        following: dict[str, list[Any]] = {}
        children = dict.fromkeys(shape.labels, shape.entry) if shape.entry else shape.keys
        for key, child in children.items():
            below, value = (*address, key), given.get(key)
            if not child.is_used and value is None:
                continue
            if child.is_list and child.axis and not child.sets_axis:
                source = self._source(child, value, below)
                read = self.case.as_read.get(spelled(below)) if source else value
                following.setdefault(child.axis.name, []).append(
                    (child, read, below, source, is_locked or bool(source))
                )
                continue
            item = self._item(child, value, below, at | ({shape.axis.name: key} if shape.axis else {}), is_locked)
            if shape.axis:
                is_value = isinstance(item, Field)
                item.title = f"{item.title}, {key}" if is_value else f"{shape.axis.title} {values.words_for(key)}"
            if shape.sets_axis and isinstance(item, Group):
                item.is_left_out = bool(given) and key not in given
                item.is_entry = not item.is_left_out and len(given) != 1
                item.items *= not item.is_left_out
            group.items.append(item)
        group.items += [self._following(lists[0][0], lists) for lists in following.values()]
        group.items.sort(key=lambda item: not isinstance(item, Field))
        return group

    def _entries(self, shape: Shape, node: Any, address: Address, is_locked: bool) -> Group:
        """A list whose entries hold lists of their own."""
        assert shape.axis and shape.entry
        group = Group(address=address, title=values.words_for(str(address[-1])), adds=shape.axis.title.lower())
        for number, row in enumerate(self.case.rows(shape, node)[:MOST_ROWS]):
            entry = self._group(shape.entry, row, (*address, number), {}, is_locked)
            name = as_mapping(shape.entry, row).get(name_key(shape) or "")
            entry.title = f"{shape.axis.title} {name if isinstance(name, str) else number + 1}"
            entry.is_entry, entry.is_given = not is_locked, True
            for item in entry.items:
                item.is_wanted |= item.address[-1] == name_key(shape)
            entry.items.sort(key=lambda item: item.address[-1] != name_key(shape))
            group.items.append(entry)
        return group

    def _table(self, shape: Shape, node: Any, address: Address, is_locked: bool) -> Table:
        assert shape.axis and shape.entry
        rows = self.case.rows(shape, node)
        table = Table(address=address, title=values.words_for(str(address[-1])), noun=shape.axis.title.lower())
        table.rises, table.unlisted = shape.axis.last_first, max(len(rows) - MOST_ROWS, 0)
        table.row_names = [str(number + 1) for number in range(len(rows[:MOST_ROWS]))]
        table.is_given = bool(node)
        for key, leaf in sorted(columns_of(shape.entry), key=lambda pair: pair[0] != (name_key(shape),)):
            cells = [self.case.within(shape.entry, row, key) for row in rows[:MOST_ROWS]]
            if not (leaf.is_used or any(cells)):
                continue
            column = self._column(leaf, address, key)
            column.address = (*address[:-1], f"{address[-1]}[]", *key)
            column.cells = [self._field(leaf, cell, (*address, n, *key), is_locked) for n, cell in enumerate(cells)]
            column.is_wanted = bool(node) and key == (name_key(shape),)
            if node is None:  # these are the defaults of the axis
                for cell in column.cells:
                    cell.is_given = False
            if not is_locked and not table.unlisted:
                column.spare = self._field(leaf, None, (*address, len(rows), *key), False)
            table.columns.append(column)
        return table

    def _column(self, leaf: Shape, address: Address, key: Address) -> Column:
        rule = values.leaf_of(leaf).rules[0]
        title = values.words_for(" ".join(map(str, key))) if key else rule.title
        described = " ".join(filter(None, (f"{rule.title}.", values.leaf_of(leaf).inputs[0].help)))
        return Column(address=address, key=key, title=title, unit=values.unit_of(leaf), help=described)

    def _following(self, first: Shape, lists: list[tuple[Shape, Any, Address, Source | None, bool]]) -> Table:
        """Lists with a value for each row of another list, side by side."""
        assert first.axis
        names = self.case.row_names(first)
        longest = max(len(node) if isinstance(node, list) else 0 for _, node, *_ in lists)
        names = [*names, *["(extra)"] * (longest - len(names))][:MOST_ROWS]
        noun = first.axis.title.lower()
        table = Table(address=(*lists[0][2][:-1], f"each-{first.axis.name}"), title=f"For each {noun}", noun=noun)
        table.row_names, table.has_own_rows, table.rises = names, False, first.axis.last_first
        for shape, node, address, source, is_locked in lists:
            assert shape.entry
            for_all = any(body.same_for_all for body in shape.entry.inputs)
            is_single = isinstance(node, str) and for_all
            rows = [] if is_single else self.case.rows(shape, node)
            for key, leaf in columns_of(shape.entry):
                column = self._column(leaf, address, key)
                column.source, column.is_list = source, True
                if str(address[-1]).isupper():
                    column.title += f", {address[-1]}"
                if for_all and not is_locked:
                    column.for_all = self._field(leaf, node if is_single else None, address, False)
                for number in range(len(names)):
                    value = self.case.within(shape.entry, rows[number], key) if number < len(rows) else None
                    column.cells.append(self._field(leaf, value, (*address, number, *key), is_locked))
                    if is_single and column.for_all:
                        column.cells[-1].placeholder = column.for_all.text
                table.columns.append(column)
        return table

    def _field(self, shape: Shape, node: Any, address: Address, is_locked: bool) -> Field:
        leaf = values.leaf_of(shape)
        rule, body, text = leaf.rules[0], leaf.inputs[0], values.shown(shape, node)
        choices = values.choices_of(shape)
        default = "" if body.default is None else value_text(body.default, rule.unit, 6)
        unit = values.unit_of(shape)
        return Field(
            address=address,
            title=rule.title,
            text=text,
            unit=unit,
            has_own_unit=bool(text) and not all(map(values.is_bare, text.split(";"))),
            choices=choices | {text: text} if choices and text and text not in choices else choices,
            placeholder=upper_first(default.removesuffix(unit).strip()),
            is_number=rule.type == "number",
            is_file=rule.type == "file",
            is_given=node is not None,
            is_locked=is_locked,
        )

    def _describe(self, item: Field, shape: Shape, at: dict[str, str]) -> None:
        rule, body = shape.rules[0], shape.inputs[0]
        item.symbol, item.help = rule.symbol, body.help
        item.is_wanted = shape.is_used and spell_path(body.path) in settings()["shown"]
        item.can_split = shape.each.axis.title.lower() if shape.each and shape.each.axis else ""
        if any(rule.id == each.id for book in self.case.schema.rulebooks.values() for each in workbook_inputs(book)):
            item.help, item.template = "", f"/workbook?{urlencode({'code': item.address[1]})}"
        if rule.type == "text" and not item.choices:
            item.suggestions = self.case.schema.suggestions.get(rule.id, [])
        if item.placeholder:
            item.placeholder += " (default)"
        elif body.otherwise is not None and self.evaluation and not item.is_given:
            code = str(item.address[1]) if item.address[0] == CODES else None
            if (value := self.evaluation.value_of(rule.id, code, at)) is not None:
                text = value_text(value, rule.unit).removesuffix(item.unit).strip()
                item.placeholder = f"{upper_first(text)} (worked out)"


def columns_of(shape: Shape, key: Address = ()) -> Iterator[tuple[Address, Shape]]:
    """The cells of a row. A list inside a row is one cell."""
    if shape.rules or (shape.is_list and values.leaf_of(shape).rules):
        yield key, shape
    elif not shape.is_list:
        children = dict.fromkeys(shape.labels, shape.entry) if shape.entry else shape.keys
        for name in dict.fromkeys([*shape.positional, *children]):
            yield from columns_of(children[name], (*key, name))


def _card_of(item: Item) -> Group:
    return Group(address=item.address, title=item.title, items=[item])
