"""One list in many layouts, units and notations gives the clean list's results, or a message that names the cause."""

import csv
import io
import random
import re
from typing import NamedTuple

import openpyxl
import pytest

import xl_zapfen as z
from tests.support.effort import count
from tests.support.near import near
from tests.support.workbooks import stored

FUNCTIONS = ["ZAPFEN_D", "SPUR_DRUCK"]
#: Load in kp, speed in 1/min, and outer and inner diameter in mm. None is a default, so a lost column shows.
CASES = [(3800, 120, 200, 40), (1250.5, 90, 152.4, 76.2), (12500, 48, 1200, 1100)]
MATERIALS = [("gusseisen", "cast iron"), ("gusseisen", "cast iron"), ("gussstahl", "cast steel")]
EXPECTED = [
    [z.zapfen_d(load, speed, material), z.spur_druck(load, outer, inner)]
    for (load, speed, outer, inner), (material, _) in zip(CASES, MATERIALS, strict=True)
]


class Quantity(NamedTuple):
    names: list[str]
    symbol: str
    #: The size of each unit in the clean list's unit, which comes first.
    units: dict[str, float]


LENGTHS = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "″": 25.4, "inches": 25.4, "ft": 304.8, "Zoll": 25.4}
FORCES = {"kp": 1, "kg": 1, "t": 1000, "kN": 1000 / 9.80665, "N": 1 / 9.80665, "lbf": 0.45359237, "kips": 453.59237}
QUANTITIES = [
    Quantity(["Last", "Load", "Belastung", "Bearing load", "LAST", "Gesamtlast"], "P", FORCES | {"#": 0.45359237}),
    Quantity(["Drehzahl", "Speed", "Revs", "Shaft speed"], "n", {"1/min": 1, "rpm": 1, "U/min": 1, "rev/s": 60}),
    Quantity(["Außendurchmesser", "OD", "Außen-Ø", "Outer dia", "d_a"], "d_a", LENGTHS),
    Quantity(["Innendurchmesser", "ID", "Ø innen", "Inside diameter", "d_i", "Bohrung"], "d_i", LENGTHS),
]
PLACES = ["header", "header", "below", "above", "symbols", "cell", "column", "format", "title", "footnote", "none"]
HEADERS = ["{} [{}]", "{} ({})", "{} in {}", "{} / {}", "{}, {}", "{} {}"]
CAUSES = "--decimal|--column|--rows|--sheet"


class Layout:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.is_sheet = self.random.random() < 0.4
        self.mark, self.groups = self.random.choice(".,"), self.random.random() < 0.3
        self.titles, self.footnotes = [], []
        columns = [self.labels("Lager", ["Rad", "Stein", "Turbine"])]
        groups = [
            self.quantity(each, values) for each, values in zip(QUANTITIES, zip(*CASES, strict=True), strict=True)
        ]
        language = self.random.randrange(2)
        header = self.random.choice(["Bauart", "Material", "Journal material", "Zapfenwerkstoff", "Typ"])
        groups.append([self.labels(header, [words[language] for words in MATERIALS])])
        extras = [("N°", ["1", "2", "3"]), ("N [PS]", ["15", "8", "40"]), ("Bemerkung", ["neu", "", "im Keller"])]
        groups += [[self.labels(*extra)] for extra in extras if self.random.random() < 0.3]
        self.random.shuffle(groups)
        self.columns = columns + [column for group in groups for column in group]

    @staticmethod
    def labels(header, cells):
        return ["", header, "", "", *cells]

    def number(self, value):
        text = f"{value:,.12g}" if self.groups else f"{value:.12g}"
        return text.translate(str.maketrans(".,", ",.")) if self.mark == "," else text

    def quantity(self, quantity, values):
        """Its columns, each as the row above the header, the header, two rows below it, and the cells."""
        place = self.random.choice([each for each in PLACES if self.is_sheet or each != "format"])
        unit = next(iter(quantity.units)) if place == "none" else self.random.choice(list(quantity.units))
        name, values = self.random.choice(quantity.names), [value / quantity.units[unit] for value in values]
        as_numbers = self.is_sheet and self.random.random() < 0.8
        cells = values if as_numbers else list(map(self.number, values))
        marked = self.random.choice(["{}", "[{}]", "({})", "in {}"]).format(unit)
        head = {
            "header": ["", self.random.choice(HEADERS).format(name, unit), "", ""],
            "below": ["", name, "", marked],
            "above": [marked, name, "", ""],
            "symbols": ["", name, quantity.symbol, marked],
        }.get(place, ["", name, "", ""])
        if place == "cell":
            cells = [f"{self.number(value)} {unit}" for value in values]
        elif place == "format":
            cells = [(value, f'0.00" {unit}"') for value in values]
        elif place in ("title", "footnote"):
            (self.titles if place == "title" else self.footnotes).append([f"{name} in {unit}"])
        beside = self.labels(self.random.choice(["Einheit", "Unit", "", f"{name} unit"]), [unit] * len(values))
        return [head + cells] + [beside] * (place == "column")

    def rows(self):
        rows = [list(row) for row in zip(*self.columns, strict=True)]
        head, cases = [row for row in rows[:4] if any(row)], rows[4:]
        if self.random.random() < 0.2:
            cases[2:2] = [[], *head]
        if self.random.random() < 0.2:
            cases.append(["Summe", *cases[0][1:]])
        titles = [["Lagerliste der Mühle"]] * self.random.randrange(2) + self.titles
        return [*titles, *[[]] * self.random.randrange(2), *head, *cases, *self.footnotes]

    def write(self, folder):
        if not self.is_sheet:
            text = io.StringIO()
            csv.writer(text, delimiter=self.random.choice(";,\t")).writerows(self.rows())
            encodings = ["utf-8", "utf-8-sig", "utf-16", *["cp1252"] * ("″" not in text.getvalue())]
            (folder / "in.csv").write_bytes(text.getvalue().encode(self.random.choice(encodings)))
            return folder / "in.csv"
        book = openpyxl.Workbook()
        for r, row in enumerate(self.rows(), 1):
            for c, cell in enumerate(row, 1):
                value, shown = cell if isinstance(cell, tuple) else (cell or None, "General")
                book.active.cell(r, c, value).number_format = shown
        book.save(folder / "in.xlsx")
        return folder / "in.xlsx"


def numbers_in(rows):
    rows = list(rows)
    top = next(number for number, row in enumerate(rows) if "ZAPFEN_D [mm]" in row)
    left = rows[top].index("ZAPFEN_D [mm]")
    cells = [row[left : left + 2] for row in rows[top + 1 :] if row[left] not in ("", None, "#VALUE!")]
    return [[float(str(cell).replace(",", ".")) for cell in row] for row in cells]


def is_read(seed, folder):
    layout = Layout(seed)
    path = layout.write(folder)
    try:
        result = z.batch(path, FUNCTIONS)
    except z.ZapfenError as error:
        assert re.search(CAUSES, str(error)), (seed, layout.rows())
        return False
    delimiter = result.text.partition("ZAPFEN_D")[0][-1]
    assert numbers_in(csv.reader(io.StringIO(result.text), delimiter=delimiter)) == near(EXPECTED), (
        seed,
        layout.rows(),
    )
    assert result.bad_rows == 0 and ("footnote" in " ".join(result.warnings)) == bool(layout.footnotes)
    if seed % 4 == 0:
        z.batch(path, FUNCTIONS, folder / "out.xlsx", force=True)
        z.portable(folder / "out.xlsx", folder / "plain.xlsx", force=True)
        assert numbers_in(stored(folder / "plain.xlsx").worksheets[0].values) == near(EXPECTED), seed
    return True


@pytest.mark.parametrize("seeds", [range(60), pytest.param(range(60, count(250, 1000)), marks=pytest.mark.slow)])
def test_no_layout_gives_another_number(tmp_path, seeds):
    read = sum(is_read(seed, tmp_path) for seed in seeds)
    # Refusing everything would pass too, so a share must be read. The others state units in remarks, or odd names.
    assert read > len(seeds) / 5
