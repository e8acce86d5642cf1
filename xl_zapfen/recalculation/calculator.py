"""Works out all formulas of a workbook, each after those that it needs."""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from ..progress import Progress
from ..values.errors import ZapfenError
from ..xlsx.address import MAX_COLUMNS, MAX_ROWS, Area
from ..xlsx.book import Book
from ..xlsx.sheet import MAX_RESULTS, CellError, Place
from .control import EmptyBranch
from .conversions import OWN_FIGURES
from .grid import DependsOn, Grid, Job, NotYet
from .own_calls import OwnCall, OwnFunctions
from .serials import FROM_1904
from .sharing import Shared
from .site import Site, Step
from .translate import Translator
from .values import SPILL, Array, Result, Unevaluable, unproven

#: The name of a sheet, and a cell on it.
Key = tuple[str, Place]
#: A formula of 8,192 characters can chain 4,000 operations, and each takes a frame or two.
_FRAMES = 20_000
_ONE_CALL = re.compile(r"[A-Za-z]+_\w+\([^()]*\)")
_FEWEST_COPIES, _COPIES_AT_ONCE = 200, 10_000
_TESTS_FOR_ERRORS = re.compile(r"\b(IS[A-Z]+|IFERROR|IFNA|TYPE)\(", re.IGNORECASE)


def _is_too_small(array: Array, area: Area) -> bool:
    return any(1 < given < wanted for given, wanted in zip(array.shape, area.shape, strict=True))


def _as_shown(result: Result) -> list[list[tuple[type, Result]]]:
    rows = result.head if type(result) is Array else [[result]]
    return [[(float, 0.0) if value is None else (type(value), value) for value in row] for row in rows]


class Calculator:
    """One pass over the workbook. `areas` are the cells that each array formula is taken to fill at the outset."""

    def __init__(
        self, book: Book, own: OwnFunctions, areas: dict[Key, Area], set_by_user: dict[str, set[Place]]
    ) -> None:
        self.book, self._shared = book, Shared()
        self.grids = {name: Grid(book, sheet, self._shared, set_by_user[name]) for name, sheet in book.sheets.items()}
        self.translator = Translator(book, self.grids, own)
        self.jobs: list[Job] = []
        #: Whether a spill has changed its size, so that formulas before it may have read the wrong cells.
        self.resized = False
        #: The translations of the formulas that wait for others, so that each is translated once.
        self._waiting_steps: dict[Job, Step] = {}
        self._own_figures: set[str] = set()
        self._spare_cells = MAX_RESULTS
        for grid in self.grids.values():
            self._enter(grid, areas)

    def _enter(self, grid: Grid, areas: dict[Key, Area]) -> None:
        """Put each formula into its cells, in place of the values that it gave when the file was saved."""
        sheet, values, jobs = grid.sheet, grid.values, list[Job]()
        for place, cell in sheet.cells.items():
            if cell.formula is not None:
                jobs.append(job := Job(grid, place, cell, None))
                if cell.formula_attributes and (stored := cell.array):
                    job.area, grid.arrays[place] = areas.get((sheet.name, place), stored), job
                    self._reserve(job.area.size - 1)
                else:
                    values[place] = job
            elif cell.attributes and "vm" in cell.attributes:
                values[place] = unknown = Job(grid, place, cell, None)
                unknown.state, unknown.reason = Job.FAILED, "it holds a picture or a linked data type"
        self._reserve(len(jobs))
        for job in grid.arrays.values():
            stored = job.cell.array or Area(*job.place, *job.place)
            for place in (each for each in stored.places() if type(values.get(each)) is not Job):
                values.pop(place, None)
        for job in grid.arrays.values():
            values.update(dict.fromkeys(job.places(), job))
        # A formula in a cell that an array formula fills is none of its own.
        self.jobs += [job for job in jobs if values.get(job.place) is job] if grid.arrays else jobs

    def _reserve(self, cells: int) -> None:
        self._spare_cells -= cells
        if self._spare_cells < 0:
            raise ZapfenError(
                f"{self.book.package.label}: its formulas fill more than the limit of {MAX_RESULTS:,} cells"
            )

    def release(self) -> None:
        """Jobs and grids refer to each other, and the search for such cycles is switched off during the work."""
        self.jobs.clear()
        self._shared.forget()
        for grid in self.grids.values():
            vars(grid).clear()

    @contextmanager
    def working(self) -> Iterator[None]:
        """Around all work with this workbook's formulas."""
        token, frames = FROM_1904.set(self.book.date1904), sys.getrecursionlimit()
        figures = OWN_FIGURES.set(self._own_figures)
        sys.setrecursionlimit(max(frames, _FRAMES))
        try:
            with np.errstate(all="ignore"):
                yield
        finally:
            sys.setrecursionlimit(frames)
            FROM_1904.reset(token)
            OWN_FIGURES.reset(figures)

    def run(self, progress: Progress) -> None:
        self._finished, self._progress = 0, progress
        with self.working():
            if not self.book.rounds_as_displayed:
                self._copied_calls()
            for job in self.jobs:
                if job.state == Job.NEW and (needed := self._attempt(job)):
                    self._settle(job, needed)

    def _copied_calls(self) -> None:
        """A formula that is just one call of ours is often copied down a long list, which numpy does in one go."""
        groups: defaultdict[OwnCall, list[Job]] = defaultdict(list)
        is_one_call, translated = _ONE_CALL.fullmatch, self.translator.formula
        for job in self.jobs:
            if job.area is None and is_one_call(job.cell.formula or "") and type(step := translated(job)) is OwnCall:
                groups[step].append(job)
        for call, jobs in groups.items():
            # A translation belongs to one sheet.
            if len(jobs) < _FEWEST_COPIES or jobs[0].grid.sheet.follows_lotus:
                continue
            for start in range(0, len(jobs), _COPIES_AT_ONCE):
                try:
                    self._call_all(call, jobs[start : start + _COPIES_AT_ONCE])
                except Exception as error:
                    raise self._fault(jobs[start], error) from error

    def _call_all(self, call: OwnCall, jobs: list[Job]) -> None:
        """Those that need other formulas first, or hand over a range, are left to be worked out one by one."""
        for job, result in zip(jobs, call.own.call_all(call, jobs, self.translator), strict=True):
            if result is not None:
                job.grid.put(job.place, result, True)
                job.state = Job.DONE
                self._finished += 1
        self._progress.tell("calculating formulas", self._finished, len(self.jobs))

    def _fault(self, job: Job, error: Exception) -> Exception:
        if isinstance(error, ZapfenError | MemoryError):
            return error
        return ZapfenError(
            f"{self.book.package.label}: {job.label} could not be worked out through a fault in xl-zapfen "
            f"({type(error).__name__}: {error})"
        )

    def _settle(self, first: Job, needed: Iterator[Job]) -> None:
        """Without recursion, since a chain of formulas can be as long as a column."""
        waiting = [(first, needed)]
        while waiting:
            job, needed = waiting[-1]
            other = next((each for each in needed if each.state in (Job.NEW, Job.STARTED)), None)
            if other is None:
                waiting.pop()
                if blocker := self._attempt(job):
                    waiting.append((job, blocker))
            elif other.state == Job.STARTED:
                waiting.pop()
                self._fail(job, Unevaluable("it is part of a circular reference"))
            elif blocker := self._attempt(other):
                waiting.append((other, blocker))

    def _attempt(self, job: Job) -> Iterator[Job] | None:
        """Finish the job, or return those that it needs first."""
        job.state = Job.STARTED
        try:
            self._store(job, self.result_of(job))
        except NotYet as delay:
            return delay.jobs
        except Unevaluable as reason:
            self._fail(job, reason)
        except RecursionError:
            self._fail(job, Unevaluable("it is nested too deeply"))
        except Exception as error:
            raise self._fault(job, error) from error
        self._finished += 1
        self._progress.tell("calculating formulas", self._finished, len(self.jobs))
        return None

    def result_of(self, job: Job) -> Result:
        if job.area and job.cell.formula_attributes.get("t") == "dataTable":
            raise Unevaluable("it is a data table")
        if self.book.rounds_as_displayed:
            raise Unevaluable('the workbook is set to "precision as displayed"')
        if job.grid.sheet.follows_lotus:
            raise Unevaluable('its sheet is set to "transition formula evaluation", the rules of Lotus 1-2-3')
        self._shared.may_change = job.place in job.grid.may_change
        step = self._waiting_steps.pop(job) if job in self._waiting_steps else self.translator.formula(job)
        try:
            return self.work_out(step, job)
        except NotYet:
            self._waiting_steps[job] = step
            raise

    def work_out(self, step: Step, job: Job) -> Result:
        """With an empty branch, the result is known if it is the same for 0 and for a blank."""
        self._own_figures.clear()
        try:
            return step(Site(self.translator, job))
        except EmptyBranch:
            results = []
            try:
                for meaning in (0.0, None):
                    self._shared.empty_branch = [meaning]
                    results.append(step(Site(self.translator, job)))
            finally:
                self._shared.empty_branch = []
            if _as_shown(results[0]) != _as_shown(results[1]):
                raise
            return results[0]

    @staticmethod
    def _fail(job: Job, reason: Unevaluable) -> None:
        job.state, job.reason = Job.FAILED, str(reason)
        job.cause = reason.cause if isinstance(reason, DependsOn) else None

    def _store(self, job: Job, result: Result) -> None:
        """A formula that ends in a blank cell shows 0."""
        put, may_change = job.grid.put, self._shared.may_change
        if job.area is None:
            value = result.rows[0][0] if type(result) is Array else result
            put(job.place, 0.0 if value is None else value, may_change)
        else:
            array = result if type(result) is Array else Array([[result]])
            if job.cell.spills:
                array = self._spill(job, job.area, array)
            elif _is_too_small(array, job.area) and _TESTS_FOR_ERRORS.search(job.cell.formula or ""):
                raise unproven("an array formula that tests for errors and has more cells than results")
            rows = array.spread(*job.area.shape)
            for place, value in zip(job.places(), (value for row in rows for value in row), strict=True):
                put(place, 0.0 if value is None else value, may_change)
        job.state = Job.DONE

    def _spill(self, job: Job, old: Area, array: Array) -> Array:
        """Give the job the cells that its result needs, or only its own if others are in the way."""
        (top, left), height = job.place, array.height
        if height == MAX_ROWS and top == 1 and array.tail and all(type(v) is CellError for v in array.rows[-1]):
            # Below the used part of a whole column come a million equal errors, which would only bloat the file.
            height = array.tail
        area = Area(top, left, top + height - 1, left + array.width - 1)
        if area != old and self._is_blocked(job, old, area):
            area, array = Area(top, left, top, left), Array([[SPILL]])
        if area != old:
            self._reserve(area.size - old.size)
            for place in old.places():
                job.grid.put(place, None, self._shared.may_change)
            job.area, self.resized = area, True
            self._shared.forget()
        return array

    def _is_blocked(self, job: Job, old: Area, area: Area) -> bool:
        if area.bottom > MAX_ROWS or area.right > MAX_COLUMNS:
            return True
        sheet, values = job.grid.sheet, job.grid.values
        tables = [table.area for table in self.book.tables.values() if table.sheet == sheet.name]
        if area.size > 1 and any(map(area.overlap, (*sheet.merged, *tables))):
            return True
        if area.size > MAX_RESULTS:
            self._reserve(area.size)
        return any(values.get(place) is not None and not old.holds(*place) for place in area.places())
