"""Making and reading workbooks without the code under test."""

import io
import re
import zipfile
from functools import lru_cache
from pathlib import Path

import openpyxl
from openpyxl.utils import coordinate_to_tuple

ROOT = Path(__file__).parents[2]


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite_parts(source, target, change, added=None):
    changed = {name: change(name, data) for name, data in parts(source).items()} | (added or {})
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in changed.items():
            archive.writestr(name, data)
    return target


def make(path, cells, names=None):
    """One sheet called S, written by openpyxl."""
    workbook = openpyxl.Workbook()
    workbook.active.title = "S"
    for address, value in cells.items():
        workbook.active[address] = value
    for name, formula in (names or {}).items():
        workbook.defined_names[name] = openpyxl.workbook.defined_name.DefinedName(name, attr_text=formula)
    workbook.save(path)
    return path


@lru_cache(maxsize=24)
def _loaded(data):
    def without_tables(name, part):
        """A portable workbook's look-up data are most of its cells."""
        is_data = name.startswith("xl/worksheets/") and b"look-up data for the formulas" in part[:2000]
        return re.sub(rb'(?s)<row r="[4-9]".*(?=</sheetData>)', b"", part, count=1) if is_data else part

    return openpyxl.load_workbook(rewrite_parts(io.BytesIO(data), io.BytesIO(), without_tables), data_only=True)


def stored(path):
    """With its stored values. Equal files give the same object, so it must not be changed."""
    return _loaded(path.getvalue() if isinstance(path, io.BytesIO) else Path(path).read_bytes())


def first_tab(path):
    """The rows of stored values, without the time that loading the other tabs would take."""
    workbook = openpyxl.load_workbook(io.BytesIO(Path(path).read_bytes()), read_only=True, data_only=True)
    return list(workbook.worksheets[0].iter_rows(1, None, 1, values_only=True))


def named(path):
    """The stored value of each name that is one cell."""
    return dict(_named(Path(path).read_bytes()))


@lru_cache(maxsize=128)
def _named(data):
    workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    places = [(name, *place) for name, defined in workbook.defined_names.items() for place in defined.destinations]
    places = [(name, sheet, coordinate_to_tuple(at.replace("$", ""))) for name, sheet, at in places if ":" not in at]
    cells = {}
    for sheet in {sheet for _, sheet, _ in places}:
        last = max(at[0] for _, on, at in places if on == sheet)
        for row, values in enumerate(workbook[sheet].iter_rows(1, last, 1, values_only=True), 1):
            cells |= {(sheet, (row, column)): value for column, value in enumerate(values, 1)}
    return {name: cells.get((sheet, at)) for name, sheet, at in places}


def cells_of(workbook):
    return [cell for sheet in workbook for row in sheet.iter_rows() for cell in row if cell.value is not None]
