"""What the add-in does to a workbook that opens.

pyOpenVBA's Excel keeps formulas, arrays, spills, tables and protection, but calls no add-in from a cell. `Opened`
adds that on the worst assumption: a bare call stays unbound, behind its stored value, until it is entered again.
"""

import re

import openpyxl
import pytest
from pyopenvba import interpreter as vba
from pyopenvba.apps.excel import Range

from tests.support import standalone
from tests.support.effort import some
from tests.support.vba import NAME, OWN_PATH, Pc, add_members, to_vba
from tests.support.workbooks import ROOT, cells_of, make
from xl_zapfen import catalog

CALL = "=ZAPFEN_D(3800,270)"
FORMULA_SETTERS = ("formula", "formula2", "formulaarray")
MANUAL, AUTOMATIC = -4135, -4105


class Opened:
    def __init__(self, monkeypatch):
        self.pc, self.links = Pc(), []
        self.bound, self.unknown, self.entered, self.calculated = set(), set(), [], []
        self.has_formula2, self.is_busy, self.is_watching = True, False, False
        self.hidden, self.binds_everywhere, self.matches_case = set(), False, False
        self._get, self._set = Range.vba_get, Range.vba_set
        monkeypatch.setattr(Range, "vba_get", lambda *a, **k: self.get(*a, **k))
        monkeypatch.setattr(Range, "vba_set", lambda *a, **k: self.set(*a, **k))

    def load(self, path=None):
        self.book = self.pc.excel.open_workbook(path) if path else self.pc.excel.add_workbook()
        self.sheet = self.book.vba_get("Worksheets", [1])
        add_members(self.book, LinkSources=self.link_sources, ChangeLink=self.change_link, IsAddin=lambda: False)
        return self

    def link_sources(self, kind):
        if self.is_busy:
            raise vba.VBARuntimeError(1004, "not now")
        return to_vba(list(self.links), 1) if self.links else vba.EMPTY

    def change_link(self, old, new, kind):
        if "protected" in old:
            raise vba.VBARuntimeError(1004, "protected")
        self.links[self.links.index(old)] = new
        self.book.vba_set("Saved", False)

    def place(self, cells):
        address = self._get(cells, "Address").replace("$", "")
        return address if cells.sheet is self.sheet else f"{cells.sheet.name}!{address}"

    def is_hidden(self, column):
        rows = range(1, self._get(column, "Rows").vba_get("Count") + 1) if self.hidden else ()
        return any(self.place(self._get(column, "Cells", [row, 1])) in self.hidden for row in rows)

    def get(self, cells, name, args=(), named=None):
        if not self.is_watching:
            return self._get(cells, name, args, named)
        place, member = self.place(cells), name.lower()
        if member == "formula2" and not self.has_formula2:
            raise vba.VBARuntimeError(438, "no such property")
        if member == "formula" and self.is_hidden(cells):
            raise vba.VBARuntimeError(1004, "Unable to get the Formula property of the Range class")
        if member == "formulahidden":
            return place in self.hidden
        if member == "find":
            self.matches_case = {key.lower(): value for key, value in (named or {}).items()}.get(
                "matchcase", self.matches_case
            )
            return vba.NULL
        if member == "specialcells":
            # The model would calculate the formulas, and knows none of our functions. More cells are a harder case.
            assert not cells.sheet.vba_get("ProtectContents")
            return cells
        if member == "value2":
            return NAME if place in self.unknown else 1.0
        if member == "calculate":
            self.calculated.append(place)
            is_bound = place in self.bound or (self.binds_everywhere and self.entered)
            return self.pc.run("ZAPFEN_D", 3800, 270) if is_bound else vba.NULL
        if member == "replace":
            assert args[0] == args[1] and args[0] in self._get(cells, "FormulaArray")
            self.matches_case = args[4]
            return self.note_entry(place, member)
        return self._get(cells, name, args, named)

    def set(self, cells, name, value, args=(), named=None, *, by_ref=False):
        self._set(cells, name, value, args, named, by_ref=by_ref)
        if self.is_watching and name.lower() in FORMULA_SETTERS:
            self.note_entry(self.place(cells), name.lower())

    def note_entry(self, place, how):
        application = self.pc.application
        assert not application.vba_get("EnableEvents") and application.vba_get("Calculation") == MANUAL
        assert not self.pc.autocorrect.vba_get("AutoFillFormulasInLists")
        self.entered.append((place, how))
        self.bound.add(place)
        self.unknown.discard(place)

    def cells(self, address):
        return self.sheet.vba_get("Range", [address])

    def write(self, member="Formula", **formulas):
        for address, formula in formulas.items():
            self.cells(address.replace("_", ":")).vba_set(member, formula)

    def event(self, name, *arguments):
        """The places that were entered during it."""
        self.entered, self.is_watching = [], True
        self.pc.event(name, *arguments)
        self.is_watching = False
        return [place for place, _ in self.entered]

    def open(self):
        self.book.vba_set("Saved", True)
        entered = self.event("WorkbookOpen", self.book)
        application = self.pc.application
        assert self.book.vba_get("Saved") and self.pc.autocorrect.vba_get("AutoFillFormulasInLists")
        assert application.vba_get("EnableEvents") and application.vba_get("Calculation") == AUTOMATIC
        return entered

    def saved_cells(self, path):
        self.pc.excel.save(path, workbook=self.book)
        sheet = openpyxl.load_workbook(path).worksheets[0]
        return {
            cell.coordinate: (dict(vars(cell.value)) if hasattr(cell.value, "ref") else cell.value, cell.number_format)
            for cell in cells_of([sheet])
        }


@pytest.fixture
def opened(monkeypatch):
    return Opened(monkeypatch).load()


def test_unbound_calls_are_entered_whatever_they_show_and_nothing_else_is(opened):
    calls = {
        "A1": CALL,
        "A2": '=IFERROR(ZAPFEN_D(B1,270),"")',
        "A3": '=IF(B1>0,zapfen_l(80,270),"a ""quoted"" (")',
        "A4": "=ZAPFEN_STATUS()",
        "A5": "=2*\nSPUR_D(1000,100)",
    }
    others = {
        "B1": 3800,
        "B2": "=B1*2",
        "B3": '="ZAPFEN_D("&B1',
        "B4": "=MY_ZAPFEN_D(1)+ZAPFEN_DD(1)+ÖZAPFEN_D(1)",
        "B5": "'=ZAPFEN_D(3800,270)",
        "B6": "=ZAPFEN_D",
        "B7": "='ZAPFEN_D(1)'!A1",
        "C1": CALL,
    }
    opened.book.vba_get("Worksheets").vba_get("Add", [vba.MISSING, opened.sheet]).vba_set("Name", "ZAPFEN_D(1)")
    opened.write(**calls, **others)
    opened.unknown, opened.bound = {"A1", "B4", "B6"}, {"C1"}
    assert sorted(opened.open()) == list(calls)
    assert set(opened.calculated) <= {*calls, "C1"} and opened.pc.status_bar is False
    assert opened.open() == []


@pytest.mark.parametrize("has_formula2", [True, False])
def test_each_kind_of_formula_is_saved_as_it_was(opened, has_formula2, tmp_path):
    opened.has_formula2 = has_formula2
    opened.write(A1=1, A2=2, A3=3, B1="=ZAPFEN_D(A1:A3,270)", F1=CALL)
    opened.write("FormulaArray", C1_C3="=ZAPFEN_D(A1:A3,270)", E1="=SUM(ZAPFEN_D(A1:A3,270))")
    if has_formula2:
        opened.write("Formula2", D1="=IFERROR(ZAPFEN_D(A1:A3,270),0)+A1:A3")
    opened.cells("F1").vba_set("NumberFormat", "@")
    before = opened.saved_cells(tmp_path / "before.xlsx")
    opened.open()
    plain = "formula2" if has_formula2 else "formula"
    spill = {"D1": "formula2"} if has_formula2 else {}
    assert dict(opened.entered) == {"B1": plain, "C1:C3": "formulaarray", "E1": "formulaarray", "F1": plain, **spill}
    assert len(opened.entered) == len(dict(opened.entered))
    assert opened.saved_cells(tmp_path / "after.xlsx") == before
    assert opened.cells("F1").vba_get("HasFormula") and opened.cells("D3").vba_get("HasSpill") == has_formula2


def test_an_array_formula_too_long_for_vba_is_entered_by_replacing(monkeypatch, tmp_path):
    formula = openpyxl.worksheet.formula.ArrayFormula("A1:A2", CALL + "+0.123456789" * 30)
    opened = Opened(monkeypatch).load(make(tmp_path / "long.xlsx", {"A1": formula}))
    opened.open()
    assert opened.entered == [("A1:A2", "replace")] and not opened.matches_case


def test_the_prefix_of_an_unknown_function_is_dropped(monkeypatch, tmp_path):
    opened = Opened(monkeypatch).load(
        make(tmp_path / "a.xlsx", {"A1": '=_xludf.ZAPFEN_D(3800,270)&"_xludf.ZAPFEN_D("'})
    )
    assert opened.open() == ["A1"]
    assert opened.cells("A1").vba_get("Formula") == CALL + '&"_xludf.ZAPFEN_D("'


def test_a_bound_formula_copied_down_costs_one_call(opened):
    opened.write(B1_B40="=ZAPFEN_D(A1,270)")
    opened.bound, opened.unknown = {f"B{row}" for row in range(1, 40)}, {"B40"}
    assert (opened.open(), opened.pc.calls) == (["B40"], ["ZAPFEN_D"])


def test_no_copy_keeps_a_hidden_error_if_one_entry_binds_the_whole_workbook(opened):
    opened.write(B1_B6="=IFERROR(ZAPFEN_D(A1,270),0)")
    opened.binds_everywhere = True
    assert opened.open() == ["B1"]
    assert opened.calculated == [f"B{row}" for row in range(1, 7)]


def test_a_call_in_an_idle_branch_does_not_slow_a_workbook_that_excel_saved(opened):
    opened.write(B1='=IF(A1="","",ZAPFEN_L(A1,270))', B2_B6="=ZAPFEN_D(A2,270)")
    opened.links, opened.bound = [OWN_PATH], {f"B{row}" for row in range(2, 7)}
    assert (opened.open(), opened.calculated) == (["B1"], ["B1", "B2"])


def test_a_hidden_formula_does_not_hide_the_rest_of_its_column(opened):
    opened.has_formula2 = False  # The model cannot write it on a protected sheet.
    opened.write(A1=CALL, A2="=1+1", A3=5, A4=CALL, A5=CALL)
    opened.cells("A4").vba_set("Locked", False)
    opened.sheet.vba_get("Protect")
    opened.hidden, opened.unknown = {"A1", "A2"}, {"A1"}
    assert opened.open() == ["A4"]
    assert "2 formula(s)" in opened.pc.status_bar


def test_a_workbook_without_our_calls_starts_nothing(opened):
    opened.write(A1="=SUM(B1:B3)", A2="=my_name")
    assert (opened.open(), opened.calculated, opened.pc.launches) == ([], [], [])


def test_a_name_that_holds_a_call_is_entered(monkeypatch, tmp_path):
    names = {"d_min": "_xludf.ZAPFEN_D(S!$A$1,270)", "other": "_xludf.OTHER_F(1)"}
    opened = Opened(monkeypatch).load(make(tmp_path / "a.xlsx", {"A1": 3800}, names))
    other = opened.book.vba_get("Names", ["other"]).vba_get("RefersTo")
    opened.open()
    refers = [opened.book.vba_get("Names", [name]).vba_get("RefersTo") for name in names]
    assert refers == ["=ZAPFEN_D(S!$A$1,270)", other]


@pytest.mark.parametrize(
    "outside",
    [
        'WEBSERVICE("x")',
        '_xlfn.IMAGE("x")',
        'RTD("a",,"b")',
        "a|b!c",
        "'C:\\a\\[b.xlsx]S'!A1",
        "[b.xlsx]S!A1",
        "'C:\\b.xlsx'!x",
    ],
)
@pytest.mark.slow
def test_formulas_that_lead_outside_are_told_from_table_columns(outside):
    pc = Pc()
    reader = pc.excel.interpreter.create("ZapfenFormula")
    assert reader.vba_get("CallsOurs", [f"{CALL}&{outside}"]) and reader.vba_get("ReachesOutside")
    inside = "=ZAPFEN_D(T[[#This Row],[P '[kp']]],'a b'!A1)&\"WEBSERVICE(|\"&[@n]"
    assert reader.vba_get("CallsOurs", [inside]) and not reader.vba_get("ReachesOutside")
    assert reader.vba_get("Plain") == inside
    for foreign in ("=other.xlam!ZAPFEN_D(1,2)", "=T[ZAPFEN_D(mm)]", "=T[a'] ZAPFEN_D(1)]"):
        assert not reader.vba_get("CallsOurs", [foreign])


@pytest.mark.slow
def test_a_call_of_each_function_is_recognised():
    reader = Pc().excel.interpreter.create("ZapfenFormula")
    assert all(reader.vba_get("CallsOurs", [f"={name}(1)"]) for name in catalog.NAMES)


def test_what_may_not_be_entered_keeps_its_value_and_is_reported(opened):
    opened.has_formula2 = False  # The model cannot write it on a protected sheet.
    opened.write(A1=CALL, A2=CALL, A3=CALL + '&WEBSERVICE("x")')
    for address in ("A2", "A3"):
        opened.cells(address).vba_set("Locked", False)
    opened.sheet.vba_get("Protect")
    assert opened.open() == opened.calculated == ["A2"]
    assert "2 formula(s)" in opened.pc.status_bar

    opened.sheet.vba_get("Unprotect")
    opened.is_watching = True
    opened.pc.run("ZapfenNeustart")
    assert "A1" in opened.bound and "A3" not in opened.bound


def test_on_leaving_protected_view_it_waits_for_the_activation(opened):
    opened.write(A1=CALL)
    opened.pc.protected_views = 1
    assert opened.open() == []
    assert opened.event("WorkbookActivate", opened.book) == ["A1"]
    opened.bound.clear()
    assert opened.event("WorkbookActivate", opened.book) == []


@pytest.mark.parametrize("recovers", [True, False])
def test_an_excel_that_refuses_is_asked_again_at_the_first_click(opened, recovers):
    opened.write(A1=CALL)
    opened.is_busy = True
    assert opened.open() == opened.event("WorkbookActivate", opened.book) == []
    opened.is_busy = not recovers
    assert opened.event("SheetSelectionChange", opened.sheet, opened.cells("A1")) == ["A1"] * recovers
    assert ("could not be checked" in str(opened.pc.status_bar)) != recovers


def test_only_links_to_other_copies_of_the_addin_are_repointed(opened):
    kept = [
        "C:\\protected\\xl-zapfen.xlam",
        "C:\\a\\other.xlam",
        "C:\\xl-zapfen.xlam\\data.xlsx",
        "C:\\a\\my-xl-zapfen.xlam",
    ]
    opened.links = [*kept, "D:\\Anna\\XL-Zapfen.XLAM", "https://host.invalid/a/xl-zapfen.xlam"]
    opened.links += ["/Users/anna/Documents/xl-zapfen-standalone.xlam"]
    opened.open()
    assert opened.links == [*kept, OWN_PATH, OWN_PATH, OWN_PATH]


@pytest.mark.slow
def test_the_standalone_add_in_takes_over_links_binds_calls_and_says_what_it_lacks(monkeypatch, tmp_path):
    monkeypatch.setattr("tests.support.vba.built_modules", standalone.modules)
    opened = Opened(monkeypatch).load(make(tmp_path / "bare.xlsx", {"A1": CALL, "A2": "=SUM(1,2)"}))
    opened.links = ["D:\\Anna\\xl-zapfen.xlam"]
    assert opened.open() == ["A1"] and opened.links == [OWN_PATH] and not opened.pc.launches
    opened.pc.run("SCHWUNGRAD_ARBEIT", 1.0)
    opened.pc.event("AfterCalculate")
    assert opened.pc.status_bar.startswith("xl-zapfen: SCHWUNGRAD_ARBEIT gives #N/A. This function needs the full")


@pytest.mark.slow
@pytest.mark.parametrize("name", some(["kugelzapfen", "starter_lambda", "selbsttest", "stirnzapfen"], 2))
def test_our_own_workbooks(name, monkeypatch, tmp_path):
    workbook, path = openpyxl.load_workbook(ROOT / "workbooks/en" / f"{name}.xlsx"), tmp_path / "copy.xlsx"
    workbook.worksheets[0]["Z1"] = CALL
    workbook.save(path)
    call, expected = re.compile(rf"^=.*\b({'|'.join(catalog.NAMES)}|ZAPFEN_STATUS)\(", re.DOTALL), set()
    for cell in cells_of(workbook):
        if call.match(str(getattr(cell.value, "text", cell.value))):
            sheet = "" if cell.parent is workbook.worksheets[0] else f"{cell.parent.title}!"
            expected.add(sheet + getattr(cell.value, "ref", cell.coordinate))
    opened = Opened(monkeypatch).load(path)
    # The starter's calls are its own LAMBDAs.
    assert expected and set(opened.open()) == (set() if name == "starter_lambda" else expected)
    assert opened.pc.status_bar is False
