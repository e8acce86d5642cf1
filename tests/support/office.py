"""Real LibreOffice, as an independent calculator, writer and renderer."""

import json
import os
import re
import shutil
import subprocess
from contextlib import AbstractContextManager
from pathlib import Path

import pytest

from tests.support.workbooks import rewrite_parts

_PLACES = ("/Applications/LibreOffice.app/Contents/MacOS/soffice", r"C:\Program Files\LibreOffice\program\soffice.exe")


def find_soffice():
    return next(filter(None, map(shutil.which, ("soffice", *_PLACES))), None)


def require(found, how_to_get_it):
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(how_to_get_it)
    return found


def strip_values(source, target):
    """Without stored results, a program has to calculate."""

    def strip(name, data):
        if not name.startswith("xl/worksheets/"):
            return data
        return re.sub(rb'<c r="(\w+)"( s="\d+")?[^>]*>(<f[ >][^<]*</f>)<v>[^<]*</v>', rb'<c r="\1"\2>\3', data)

    return rewrite_parts(source, target, strip)


class Office(AbstractContextManager):
    """One LibreOffice runs for all its jobs, from the first until the `with` block ends."""

    def __init__(self, folder):
        self.folder, self._profile, self._typist = folder, (folder / "profile").as_uri(), None
        self.program = require(
            find_soffice(), "LibreOffice is missing: get it from libreoffice.org, or apt-get install libreoffice-calc"
        )

    def __exit__(self, *_):
        if self._typist:
            self._typist.communicate(timeout=60)

    def by_its_command(self, path):
        """Converted by a process of its own, as the benchmarks' baseline."""
        profile = f"-env:UserInstallation={self._profile}"
        command = [self.program, profile, "--headless", "--convert-to", "xlsx", "--outdir", self.folder / "out", path]
        subprocess.run(command, check=True, capture_output=True, timeout=900)

    def convert(self, paths, kind):
        (self.folder / "out").mkdir(exist_ok=True)
        return self.typed_into([(path, {}, self.folder / "out" / f"{Path(path).stem}.{kind}") for path in paths])

    def recalculated(self, *paths):
        return self.convert([strip_values(path, self.folder / Path(path).name) for path in paths], "xlsx")

    def _start(self):
        pythons = filter(
            None, map(shutil.which, (Path(self.program).resolve().with_name("python"), "/usr/bin/python3"))
        )
        usable = (x for x in pythons if not subprocess.run([x, "-c", "import uno"], capture_output=True).returncode)
        python = require(next(usable, None), "LibreOffice's Python is missing: apt-get install python3-uno")
        command = [
            python,
            "-I",
            Path(__file__).with_name("typist.py"),
            self.program,
            (self.folder / "profile").as_uri(),
        ]
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def typed_into(self, jobs):
        """Each job is a workbook, what to type into it, and where to save it. No recalculation is asked for."""
        if not self._typist or self._typist.poll() is not None:
            self._typist = self._start()
        for source, values, target in jobs:
            Path(target).unlink(missing_ok=True)
            order = Path(source).resolve().as_uri(), values, Path(target).resolve().as_uri()
            print(json.dumps(order), file=self._typist.stdin, flush=True)
            if self._typist.stdout.readline() != "done\n":
                self._typist.wait()
                pytest.fail(f"LibreOffice failed on {source}")
        return [target for *_, target in jobs]

    def pages(self, *paths):
        """The text of each printed page of each workbook."""
        reader = require(shutil.which("pdftotext"), "pdftotext is missing: it is part of poppler (poppler-utils)")
        pdfs = self.convert(paths, "pdf")
        return [subprocess.check_output([reader, "-layout", pdf, "-"]).decode().split("\f")[:-1] for pdf in pdfs]
