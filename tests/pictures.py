"""`python -m tests.pictures` makes the pictures of the worked examples, with LibreOffice and poppler."""

import csv
import math
import re
import shutil
import subprocess
import tempfile
from contextlib import chdir
from pathlib import Path

import openpyxl
from openpyxl.styles import Alignment, Font

import xl_zapfen as z
from tests.support import manual
from tests.support.manual import DOCS, GERMAN
from tests.support.office import Office
from xl_zapfen.cli import main

DOTS, MARGIN = 110, 12


def photograph(office, workbook, picture, around=None):
    """What is printed on the first page; or the lines from the one with the first of these words to the second."""
    (pdf,) = office.convert([workbook], "pdf")
    pages = subprocess.check_output(["pdftotext", "-bbox", pdf, "-"], text=True).split("<page ")[1:]
    number, page = next((at, each) for at, each in enumerate(pages, 1) if not around or f">{around[0]}<" in each)
    found = re.findall(r'xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">(.*?)<', page)
    words = [([float(edge) for edge in box], word) for *box, word in found]
    if around:
        top, bottom = (next(box for box, word in words if word == each) for each in around)
        words = [(box, word) for box, word in words if top[1] - 1 <= box[1] <= bottom[1] + 1]
    left, top, right, bottom = zip(*(box for box, _ in words), strict=True)
    x, y = min(left) - MARGIN, min(top) - MARGIN
    frame = {"-x": x, "-y": y, "-W": max(right) + MARGIN - x, "-H": max(bottom) + MARGIN / 2 - y}
    options = [each for option, points in frame.items() for each in (option, round(points * DOTS / 72))]
    options += ["-r", DOTS, "-f", number, "-singlefile", "-png", pdf, picture.with_suffix("")]
    subprocess.run(["pdftoppm", *map(str, options)], check=True)


def as_workbook(rows, widths, path):
    """A plain sheet that prints with its grid and headings."""
    book = openpyxl.Workbook()
    sheet = book.active
    for at, row in enumerate(rows, 1):
        sheet.append(row)
        letters = (len(str(text)) / width for text, width in zip(row, widths, strict=True) if str(text)[:1] != "=")
        sheet.row_dimensions[at].height = 15 * math.ceil(max(letters))
    for column, width in zip(sheet.iter_cols(), widths, strict=True):
        sheet.column_dimensions[column[0].column_letter].width = width
        for cell in column:
            cell.alignment, cell.font = Alignment(wrap_text=True, vertical="top"), Font(name="Calibri")
            cell.number_format = "0.0###" if cell.data_type == "f" else "General"
    sheet.print_options.gridLines = sheet.print_options.headings = True
    sheet.page_setup.orientation = "landscape"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    book.save(path)
    return path


def old_engine(office):
    for page, title, last_input, sketch in (
        (DOCS / "old-engine.md", "Plain", "wick,", ("turned", "l")),
        (GERMAN, "Gleitlager:", "Tropföler,", ("gedreht", "l")),
    ):
        for step, workbook in manual.followed(office, page):
            if step.picture:
                is_card = step.workbook.stem == "einbau"
                photograph(office, workbook, step.picture, sketch if is_card else (title, last_input))


def new_design(office):
    rows = [(label, content, f" {content}" * bool(result)) for _, label, content, result in manual.design()]
    z.portable(as_workbook(rows, (36, 10, 47), "design.xlsx"), "plain.xlsx")
    photograph(office, Path("plain.xlsx").resolve(), DOCS / "images/new-design.png")


def mill_list(office):
    shutil.copy(DOCS / "mill.csv", ".")
    main(next(manual.commands(DOCS / "mill-list.md"))[0])
    widths = {"Bearing": 13, "verdict": 9, "governing check": 30, "cures": 48, "error": 30}
    checked = csv.DictReader(Path("checked.csv").read_text("utf-8-sig").splitlines())
    rows = [list(widths), *([row[column] for column in widths] for row in checked)]
    photograph(office, as_workbook(rows, widths.values(), Path("list.xlsx").resolve()), DOCS / "images/mill-list.png")


with tempfile.TemporaryDirectory() as folder, chdir(folder), Office(Path(folder)) as running:
    for example in (old_engine, new_design, mill_list):
        example(running)
