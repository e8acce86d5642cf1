"""The generated files in the repository are current, and their builds reproducible."""

import hashlib
import io
import os
import re
import shutil
import subprocess
import sys

import pytest

from tests.support.effort import some, turned
from tests.support.workbooks import ROOT, parts
from xl_zapfen import generated, templates
from xl_zapfen.templates import shipped

STALE = "stale: run `python install/run.py generate`"


@pytest.mark.slow
def test_reference_named_cells_and_stub_are_current():
    assert [
        name for name, text in generated.texts().items() if (ROOT / name).read_text(encoding="utf-8") != text
    ] == [], STALE


def alike(ours, theirs):
    """A value that lies on the edge between two twelfth digits may fall to either side, as the processor has it."""
    pieces = [re.split(rb"(\d\.?\d{9,})", part) for part in (ours, theirs)]
    texts, figures = ([each[start::2] for each in pieces] for start in range(2))
    return texts[0] == texts[1] and [*map(float, figures[0])] == pytest.approx([*map(float, figures[1])], rel=2e-11)


def test_every_form_is_shipped_and_no_other_workbook():
    found = {path.relative_to(ROOT).as_posix() for path in (ROOT / "workbooks").rglob("[!~]*.xlsx")}
    assert found == set(generated.forms())


@pytest.mark.slow
@pytest.mark.parametrize("name", templates.NAMES)
def test_workbooks_are_current(name):
    """Part by part, since zlib's builds may pack the same parts differently. The digests vouch for the other forms."""
    forms = [(path, form) for path, form in generated.forms().items() if form[0] == name]
    for path, form in some(turned(forms, templates.NAMES.index(name)), 1):
        kept, new = parts(ROOT / path), parts(io.BytesIO(templates.build(*form)))
        assert kept.keys() == new.keys(), (path, STALE)
        assert all(kept[each] == new[each] or alike(kept[each], new[each]) for each in new), (path, STALE)


def test_fill_finds_every_workbook_ready_built_but_no_altered_one(tmp_path, monkeypatch):
    assert (ROOT / "workbooks" / shipped.DIGESTS).read_text() == shipped.digests(ROOT / "workbooks"), STALE
    monkeypatch.setattr(shipped, "_FOLDERS", [shutil.copytree(ROOT / "workbooks", tmp_path / "copy")])
    assert shipped.shipped("buchse", "en", True) == (ROOT / "workbooks/en/portable/buchse.xlsx").read_bytes()
    in_inches = (ROOT / "workbooks/en/portable-us/buchse.xlsx").read_bytes()
    assert [shipped.shipped("buchse", "en", portable, "us") for portable in (True, False)] == [in_inches, None]
    shutil.copy(tmp_path / "copy/de/buchse.xlsx", tmp_path / "copy/en/buchse.xlsx")
    assert shipped.shipped("buchse", "en", False) is None
    monkeypatch.setattr(shipped, "_DECIDING", ["core"])
    assert shipped.shipped("buchse", "en", True) is None


@pytest.mark.slow
def test_another_process_builds_the_same_bytes():
    calls = "(('reuleaux',), ('spurzapfen', 'en', True), ('starter_lambda',))"
    program = "import hashlib; from xl_zapfen.templates import build; "
    program += f"print(*(hashlib.md5(build(*call)).hexdigest() for call in {calls}))"
    environment = {**os.environ, "PYTHONHASHSEED": "12345", "TZ": "Asia/Tokyo", "OPENPYXL_LXML": "False"}
    other = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, env=environment, text=True).split()
    assert other == [hashlib.md5(templates.build(*call)).hexdigest() for call in eval(calls)]
