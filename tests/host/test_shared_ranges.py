"""Sharing a range among formulas, and building on the range before, change no result by a single bit."""

import random
from types import SimpleNamespace

import openpyxl
import pytest

import xl_zapfen as z
from tests.support.effort import some
from tests.support.workbooks import make, stored
from xl_zapfen.recalculation import grid, sharing
from xl_zapfen.recalculation.library import criteria
from xl_zapfen.recalculation.library.summaries import Summary
from xl_zapfen.recalculation.run import Recalculation
from xl_zapfen.recalculation.values import VALUE, require
from xl_zapfen.xlsx.book import Book

ROWS = 45
#: The first and the last row of a range in row r.
SPANS = (
    ("$1", "${n}"), ("$1", "{r}"), ("$1", "{r}"), ("$2", "{next}"), ("{r}", "${n}"), ("$1", "{jump}"),
    ("$1", "{far}"), ("$1", "$500"),
)  # fmt: skip
CRITERIA = (
    "B{r}", "B{r}", "A{r}", '">"&A{r}', '"<="&C{r}', '"<>"&B{r}', '"="&B{r}', 'B{r}&"*"', '">"&B{r}', '""', '"<>"',
    '"="', '"w*"', '"*ELL?"', '"<>*e"', "0.3", '">0.3"', '"7"', '"<>7"', "TRUE", '"#N/A"', '"3/4"',
)  # fmt: skip
CALLS = (
    *(f"{name}(<A>)" for name in ("SUM", "AVERAGE", "MIN", "MAX", "COUNT", "COUNTA", "STDEV", "MEDIAN")),
    "SUM(<AC>)", "SUM(<A>,<C>,0.1)", "SUM(-1,<A>)", "MAX(0,<A>,<B>)", "MIN(<B>,B{r})", "COUNT(<B>,<A>,1)",
    "RANK(A{r},<A>)", "RANK.AVG(C{r},<C>,1)", "LARGE(<A>,{r})", "PERCENTILE(<C>,0.3)", "SUMPRODUCT(<A>,<C>)",
    *(f"SUBTOTAL({number},<A>)" for number in (1, 2, 3, 4, 9, 105, 107, 109)), "AGGREGATE(9,7,<AC>)",
    "AGGREGATE(4,0,<A>)", "COUNTIF(<B>,?)", "COUNTIF(<A>,?)", "COUNTIF(<AC>,?)", "SUMIF(<B>,?,<A>)", "SUMIF(<A>,?)",
    "AVERAGEIF(<C>,?,<A>)", "COUNTIFS(<B>,?,<C>,?)", "SUMIFS(<A>,<B>,?,<C>,?)", "MAXIFS(<A>,<B>,?)",
    "MINIFS(<C>,<A>,?)", "AVERAGEIFS(<A>,<C>,?,<B>,?)",
)  # fmt: skip


def random_book(path, seed):
    """A holds amounts, B keys and C few numbers. The formulas of ZZ, which A needs, come last in their row."""
    rng, book = random.Random(seed), openpyxl.Workbook()
    sheet = book.active
    odd = [None, None, "Welle", True, "7", 0.1 + 0.2, 0.3, '=""', "=SUBTOTAL(9,$Z$1:$Z$2)"]
    spoiling = rng.choice(([], [], ["=1/0", "=NA()"], ["=MACRO()", "=AGGREGATE(9,0,$Z$1)"]))
    keys = ["welle", "WELLE", "Lager", "P1", 7, "7", "7.0", 0.3, 0.1 + 0.2, True, 1, None, "=NA()", "w*"]
    keys += rng.choice(([], [], ["3/4", "Maß", "MASS", "1,5"]))
    for r in range(1, ROWS + 1):
        odd += spoiling * 3 * (r == 2 * ROWS // 3)
        amount = rng.uniform(-1, 1) * 10 ** rng.randrange(-3, 17)
        sheet[f"A{r}"] = rng.choice((amount, amount, amount, f"=ZZ{r}*1.1", f"=-ZZ{r}", rng.choice(odd)))
        sheet[f"B{r}"], sheet[f"C{r}"] = rng.choice(keys), rng.choice((1, 2, 0.3, 0.1 + 0.2, -0.3, None))
        sheet[f"ZZ{r}"], sheet[f"Z{r}"] = f"=Z{r}/3", rng.uniform(0, 9)
        sheet.row_dimensions[r].hidden = rng.random() < 0.1
    if seed % 4 == 3:
        sheet.auto_filter.ref = "A1:C2"
        sheet.auto_filter.add_filter_column(0, ["x"])
    for column, call in enumerate(CALLS * 2, 27):
        first, last = rng.choice(SPANS)
        for letters in ("A", "B", "C", "AC"):
            call = call.replace(f"<{letters}>", f"${letters[0]}{first}:${letters[-1]}{last}")
        while "?" in call:
            call = call.replace("?", rng.choice(CRITERIA), 1)
        for r in range(1, ROWS + 1):
            rows = {"r": r, "n": ROWS, "next": r + 1, "jump": rng.randint(1, ROWS), "far": 2 * r}
            sheet.cell(r, column, "=" + call.format(**rows))
    book.save(path)
    return path


def outcome(path):
    """Each value by its exact digits, the cells that are listed, and those that a changed input leads to."""
    book = Book.open(path)
    (sheet,) = book.sheets.values()
    sheet.set_value((ROWS // 2, 3), 2.0)
    run = Recalculation(book)
    values = {place: (cell.formula, type(cell.value), repr(cell.value)) for place, cell in sheet.cells.items()}
    return values, set(run.unevaluated), run.jobs[0].grid.may_change


def cell_by_cell(conditions, target=None):
    """SUMIFS as it is defined: every criterion is tried on every cell."""
    ranges = [*conditions[::2], *([target] if target else [])]
    require(len({cells.shape for cells in ranges}) == 1, VALUE)
    height, width = ranges[0].shape
    tried = min(height, 2 * ROWS + 1)
    columns = [[value for row in cells.array().rows[:tried] for value in row] for cells in ranges]
    tests = [criteria._criterion(each).test for each in conditions[1::2]]
    is_met = list(map(all, zip(*[list(map(*pair)) for pair in zip(tests, columns, strict=False)], strict=True)))
    found = Summary()
    for value, is_meant in zip(columns[-1], is_met, strict=True):
        found.add([value] * is_meant)
    found.entries = sum(is_met) + is_met[-1] * (height - tried) * width
    return found


@pytest.mark.parametrize("seed", some([3, 0, 1, 2, *range(4, 12)], 2))
def test_the_results_are_those_of_the_plain_path(seed, tmp_path, monkeypatch):
    path = random_book(tmp_path / "in.xlsx", seed)
    usual = outcome(path)
    monkeypatch.setattr(grid, "_FEWEST_SHARED", 2)
    eager = outcome(path)
    monkeypatch.setattr(sharing, "MAX_ELEMENTS", 400)
    forgetful = outcome(path)
    monkeypatch.setattr(grid, "_FEWEST_SHARED", float("inf"))
    monkeypatch.setattr(sharing.Store, "grown", lambda self, key, height, grow: grow(None, 0))
    monkeypatch.setattr(criteria, "_summary", cell_by_cell)
    plain = outcome(path)
    assert usual == plain and eager == plain and forgetful == plain
    assert sum(kind is float for _, kind, _ in plain[0].values()) > ROWS * len(CALLS) / 2


def test_a_wildcard_is_tried_only_on_texts_that_hold_its_letters(tmp_path, monkeypatch):
    tried, pattern = [], criteria.wildcards
    watched = lambda text: SimpleNamespace(match=lambda value: tried.append(value) or pattern(text).match(value))  # noqa: E731
    monkeypatch.setattr(criteria, "wildcards", watched)
    cells = {f"A{r}": f"Mühle, LAGER {r}." for r in range(1, 301)}
    cells |= {f"B{r}": '=COUNTIF($A$1:$A$300,"mü*lager "&ROW()&".*")' for r in range(1, 301)}
    z.recalc(make(tmp_path / "in.xlsx", cells), tmp_path / "out.xlsx")
    assert [count for _, count in stored(tmp_path / "out.xlsx")["S"].values] == [1] * 300 and len(tried) == 300


def test_sums_are_added_from_the_top(tmp_path):
    rng = random.Random(1)
    amounts = [float(f"{rng.uniform(0, 10 ** rng.randrange(12)):.15g}") for _ in range(200)]
    cells, totals = {}, [0.0]
    for r, amount in enumerate(amounts, 1):
        totals.append(totals[-1] + amount)
        cells |= {f"A{r}": amount, f"B{r}": f"=SUM(A$1:A{r})", f"C{r}": f'=SUMIF(A$1:A{r},">0")'}
        cells |= {f"D{r}": f"=SUBTOTAL(9,A$1:A{r})", f"E{r}": "=SUM(A:A)", f"F{r}": '=SUMIF(A:A,"<>x")'}
    z.recalc(make(tmp_path / "in.xlsx", cells), tmp_path / "out.xlsx")
    expected = [(total,) * 3 + (totals[-1],) * 2 for total in totals[1:]]
    assert [row[1:] for row in stored(tmp_path / "out.xlsx")["S"].values] == expected


@pytest.mark.parametrize("span", ["${0}$1:${0}$300", "${0}$1:${0}{{0}}", "${0}:${0}"])
@pytest.mark.parametrize(
    "call",
    [
        "SUMIF({B},B{{0}},{A})", "COUNTIF({B},B{{0}})", 'COUNTIFS({B},B{{0}},{A},">"&A{{0}})', "AVERAGE({A})",
        "SUM({A})/SUM($A$1:$A$300)", "MAX(0,{A})-MIN({A})", "RANK(A{{0}},{A})", "SUBTOTAL(109,{A})",
    ],
)  # fmt: skip
def test_no_cell_is_read_again_for_each_formula(call, span, tmp_path, monkeypatch):
    """A needs formulas that come later, so that each row has to wait for another."""
    read, columns_in, read_one = [], grid.Grid.columns_in, grid.Range.first

    def counting(self, area):
        for column in columns_in(self, area):
            read.extend(column[1])
            yield column

    monkeypatch.setattr(grid.Grid, "columns_in", counting)
    monkeypatch.setattr(grid.Range, "first", lambda cells: read.append(cells) or read_one(cells))
    formula, cells = "=" + call.format(A=span.format("A"), B=span.format("B")), {}
    for r in range(1, 301):
        cells |= {f"A{r}": f"=D{r}", f"B{r}": f"key {r}", f"C{r}": formula.format(r), f"D{r}": f"={r}/7"}
    assert z.recalc(make(tmp_path / "in.xlsx", cells), tmp_path / "out.xlsx").unevaluated == []
    assert 300 <= len(read) < 8 * 300
