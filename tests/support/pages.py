"""A calculation sheet as its user sees it: what a drop-down offers, and whether each text has room."""

import shutil
import subprocess
from functools import cache, lru_cache

import openpyxl
from fontTools.ttLib import TTFont

from tests.support.office import require

#: Excel's own, for the width of one character of a column, and for an indent; in points.
CHARACTER, INDENT = 5.25, 6.75


def cell_named(workbook, name):
    ((sheet, address),) = workbook.defined_names[name].destinations
    return workbook[sheet][address.replace("$", "")]


def edited(source, values, target):
    """As a user types into the cells. Of a pair, the second is picked in the drop-down beside the cell."""
    workbook = openpyxl.load_workbook(source)
    for name, value in values.items():
        cell = cell_named(workbook, name)
        cell.value, *unit = value if isinstance(value, tuple) else (value,)
        for each in unit:
            cell.offset(0, 1).value = each
    workbook.save(target)
    return target


def offered(cell):
    """The entries of the cell's drop-down; None if it has none."""
    for check in cell.parent.data_validations.dataValidation:
        if check.type == "list" and cell.coordinate in check.sqref:
            sheet, cells = check.formula1.replace("'", "").replace("$", "").split("!")
            return [row[0].value for row in cell.parent.parent[sheet][cells if ":" in cells else f"{cells}:{cells}"]]
    return None


def printed_cells(sheet):
    rows = sheet[sheet.print_area.split("!")[1].replace("$", "")]
    return [cell for row in rows for cell in row if cell.value is not None]


@cache
def _advances(bold):
    """Carlito has Calibri's measures."""
    match = require(shutil.which("fc-match"), "fc-match is missing: it is part of fontconfig")
    path = subprocess.check_output([match, "-f", "%{file}", "Carlito" + ":bold" * bold], text=True)
    font = TTFont(require("carlito" in path.lower() and path, "the font Carlito is missing"))
    return {chr(code): font["hmtx"][glyph][0] / font["head"].unitsPerEm for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=4)
def _merged_up_to(sheet):
    return {place: area.max_col for area in sheet.merged_cells.ranges for place in area.cells}


def has_room(cell, text):
    """By the font's own measures, within the cell or the cells that it is merged with."""
    sheet, font = cell.parent, cell.font
    last = _merged_up_to(sheet).get((cell.row, cell.column), cell.column)
    widths = {at: each.width for each in sheet.column_dimensions.values() for at in range(each.min, each.max + 1)}
    room = CHARACTER * sum(widths[at] for at in range(cell.column, last + 1)) - 2 - INDENT * cell.alignment.indent
    size, advances = font.sz, _advances(bool(font.b))

    def length(words):
        return size * sum([advances.get(letter, 0.8) for letter in words])

    if cell.alignment.shrink_to_fit:
        return length(text) * 8 / font.sz <= room
    if not cell.alignment.wrap_text:
        return length(text) <= room
    lines = [""]
    for word in text.replace("-", "- ").split():
        if length(longer := f"{lines[-1]} {word}".strip().replace("- ", "-")) <= room:
            lines[-1] = longer
        else:
            lines.append(word)
    height = sheet.row_dimensions[cell.row].height
    return max(map(length, lines)) <= room and (height is None or len(lines) * 1.22 * font.sz <= height)
