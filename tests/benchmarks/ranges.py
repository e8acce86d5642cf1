"""Formulas copied down a long list, all over the same range or over one that grows by a row."""

import tempfile
from pathlib import Path

import xlsxwriter

from tests.benchmarks.files import command
from tests.benchmarks.measure import best, ratio_row
from tests.support.office import Office, find_soffice

FORMULAS = (
    "SUMIF($B$1:$B${n},B{row},$A$1:$A${n})",
    "A{row}/SUM($A$1:$A${n})",
    "SUM($A$1:A{row})",
    "COUNTIF($B$1:B{row},B{row})",
)


def write_book(path, count, formula):
    """A holds amounts, and B keys that all differ."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row in range(count):
            sheet.write_row(row, 0, (100 + row * 0.37, f"Lager {row}"))
            sheet.write_formula(row, 2, "=" + formula.format(row=row + 1, n=count), None, "")
    return path


def formula_rows(folder, formula):
    short, long = (write_book(folder / f"{count}.xlsx", count, formula) for count in (2000, 20_000))
    works = [lambda path=path: command("recalc", path, "-o", folder / "out.xlsx") for path in (long, short)]
    if find_soffice():
        works.append(lambda: Office(folder).by_its_command(long))
    ours, shorter, *theirs = best(*works, repeat=3)
    case = f"`recalc` of `{formula.format(row=1, n='n')}`, 20,000 rows"
    yield ratio_row(f"{case} / 2,000 rows", ours, shorter, "≤ 12")
    yield from (ratio_row(f"{case} / LibreOffice", ours, taken, "≤ 1") for taken in theirs)


def rows():
    with tempfile.TemporaryDirectory() as name:
        for formula in FORMULAS:
            yield from formula_rows(Path(name), formula)
