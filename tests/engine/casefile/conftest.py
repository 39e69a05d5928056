from dataclasses import dataclass

import numpy as np
import openpyxl
import pytest

from groundrules import InputError
from groundrules.casefile.case import read_case
from groundrules.core.row_account import merged


@dataclass
class Read:
    facts: object

    def __getitem__(self, rule_id):
        """In SI, without the padding of lists of unequal length."""
        value = self.facts.values[rule_id]
        data = value.data[value.exists & ~value.bad]
        return (np.round(data, 9) if data.dtype == float else data).tolist()

    def places(self, rule_id):
        return [str(origin.place) for origin in self.facts.origins[rule_id].data.flat if origin]

    @property
    def warnings(self):
        return "\n".join(map(str, self.facts.warnings))

    @property
    def doubts(self):
        return [each.doubt for each in self.facts.warnings if each.doubt]

    @property
    def accounts(self):
        return [str(each) for each in merged(self.facts.accounts)]

    @property
    def notes(self):
        return "\n".join(map(str, self.facts.readings))


class Desk:
    """A folder in which to save files, and a case that names them."""

    def __init__(self, folder):
        self.folder = folder

    def save(self, name, content):
        """In text, " // " ends a line."""
        data = content if isinstance(content, bytes) else (content.replace(" // ", "\n") + "\n").encode()
        (self.folder / name).write_bytes(data)

    def workbook(self, name, **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save(self.folder / name)

    def read(self, text, assess="static"):
        self.save("case.yaml", f"format: 1\nassess: [{assess}]\n{text}")
        return Read(read_case(self.folder / "case.yaml").bindings[0][1])

    def refusal(self, text, assess="static"):
        return str(self.error(text, assess))

    def error(self, text, assess="static"):
        with pytest.raises(InputError) as caught:
            self.read(text, assess)
        return caught.value


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
