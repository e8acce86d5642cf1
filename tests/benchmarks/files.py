"""recalc against LibreOffice, and portable against recalc."""

import subprocess
import sys
import tempfile
from pathlib import Path

import xlsxwriter

import xl_zapfen as z
from tests.benchmarks.measure import CACHING, best, ratio_row
from tests.support.office import Office, find_soffice

_MEASURED = """
import sys
from xl_zapfen.cli import main
main(sys.argv[1:])
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


def command(*words):
    subprocess.run([sys.executable, "-m", "xl_zapfen", *words, "--force"], check=True, capture_output=True, env=CACHING)


def memory_row(case, target, *words):
    if sys.platform != "linux":
        return case, "measured on Linux only", "", "", target
    done = subprocess.run([sys.executable, "-c", _MEASURED, *words, "--force"], check=True, capture_output=True)
    return case, f"{int(done.stdout.split()[-1]) / 1024:.0f} MB", "", "", target


def write_book(path, count, formula):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row in range(count):
            sheet.write_row(row, 0, (100 + row * 0.37, 20 + row % 1100))
            sheet.write_formula(row, 2, formula.format(row + 1), None, "")
    return path


def recalc_rows(folder, count):
    ours = write_book(folder / "ours.xlsx", count, "=ZAPFEN_D(A{0},B{0})")
    plain = write_book(folder / "plain.xlsx", count, "=IF(B{0}>150,0.32*B{0}^0.25,1.125)*SQRT(A{0})")
    words, office = ("recalc", ours, "-o", folder / "out.xlsx"), Office(folder)
    times = best(lambda: command(*words), lambda: office.by_its_command(plain), repeat=3)
    yield ratio_row(f"`recalc`, {count:,} calls / LibreOffice converting built-in formulas", *times, "≤ 0.7")
    yield memory_row(f"`recalc`, {count:,} calls, peak memory", "linear", *words)


def portable_row(folder, count):
    nested = '=FILM_HMIN(A{0},B{0},ZAPFEN_D(A{0},B{0}),ZAPFEN_L(A{0},B{0}),0.05,OEL_VISKOSITAET("vg220",40))'
    words = (write_book(folder / "film.xlsx", count, nested), "-o", folder / "out.xlsx")
    times = best(lambda: command("portable", *words), lambda: command("recalc", *words), repeat=3)
    return ratio_row(f"`portable`, {count:,} rows of nested `FILM_HMIN` / `recalc` of that file", *times, "≤ 5")


def wide_row(folder):
    def summing(width):
        with xlsxwriter.Workbook(folder / f"wide{width}.xlsx") as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, range(width))
            sheet.write_column(1, 0, ["=SUM($1:$1)"] * 10)
        return lambda: z.recalc(folder / f"wide{width}.xlsx", folder / "out.xlsx", force=True)

    return ratio_row("`SUM(1:1)` over 16,000 cells / over 4,000", *best(summing(16_000), summing(4000)), "about 4")


def rows():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        yield from recalc_rows(folder, 100_000) if find_soffice() else [("`recalc`", "needs LibreOffice", "", "", "")]
        yield portable_row(folder, 10_000)
        yield wide_row(folder)
