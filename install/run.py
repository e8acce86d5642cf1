"""Runs xl-zapfen from this folder on a machine that has only Python 3.11 or newer.

    python install/run.py templates out    any xl-zapfen command
    python install/run.py test             the tests; further arguments go to pytest
    python install/run.py test --quick     those that need no LibreOffice, solver or package index
    python install/run.py test --thorough  with more seeded cases, and every form of each workbook
    python install/run.py lint             ruff and mypy
    python install/run.py bench            the benchmarks
    python install/run.py generate         rewrite the generated docs, the stub and workbooks/

The libraries go into a virtual environment, .venv, which is made on first use.
"""

import hashlib
import io
import os
import runpy
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from typing import NoReturn

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = ENVIRONMENT / "xl-zapfen-ready.txt"
NEEDED = (3, 11)
MISTAKE, INTERRUPTED = 2, 130
#: A task, the extra that it needs, and the modules that it runs.
TASKS = {
    "test": ("test", [["pytest", "-n", "auto", "--dist", "loadfile", "--no-loadscope-reorder"]]),
    "lint": ("lint", [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"]]),
    "bench": ("test", [["tests.benchmarks"]]),
    "generate": ("", [["xl_zapfen.generated"]]),
}


def fail(message: str) -> NoReturn:
    print(f"xl-zapfen: {message}", file=sys.stderr)
    sys.exit(MISTAKE)


def python_fault() -> str:
    """Why the add-in cannot use this Python, and the cure. The package cannot be imported without its libraries."""
    file = ROOT / "xl_zapfen" / "addin" / "pythons.py"
    if not file.is_file():
        fail("files are missing; unpack the whole download, and run this from there")
    pythons = runpy.run_path(str(file))
    fault = pythons["Python"].running().fault
    return fault and f"{fault}.\nCure: {pythons['CURE']}"


def check_python(command: str) -> None:
    """Stop before pip spends minutes on a Python that cannot work."""
    if sys.version_info < NEEDED:
        fail(f"this needs Python 3.11 or newer, not {sys.version.split()[0]}")
    # The other commands need no Excel, and may well work.
    if command in ("install", "doctor") and (fault := python_fault()):
        fail(fault)


def set_up(what: str, *command: object) -> None:
    if subprocess.call([str(word) for word in command], stdout=sys.stderr):
        fail(f"could not {what}; see the messages above\n{python_fault()}".rstrip())


def wanted_state() -> str:
    """It changes when the requirements do, when this folder is moved, or when run.cmd has found a better Python."""
    place = f"{ROOT}{sys.base_prefix if os.name == 'nt' else ''}"
    return hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(place)).hexdigest()


def environment_starts() -> bool:
    try:
        return not subprocess.run([str(PYTHON), "-c", ""], capture_output=True).returncode
    except OSError:
        return False


def spell_path_in_ascii() -> None:
    """pip notes this folder in UTF-8, but Python 3.11 reads the note in Windows' code page, which garbles an umlaut."""
    for libraries in ("Lib/site-packages", "lib/python*/site-packages"):
        for note in ENVIRONMENT.glob(f"{libraries}/*xl_zapfen*.pth"):
            note.write_text(f"import sys; sys.path.append({str(ROOT)!a})\n", "ascii")


def prepare(extra: str) -> None:
    """Install what is missing."""
    state = wanted_state()
    stamp = STAMP.read_text().split() if STAMP.exists() else []
    usable = stamp[:1] == [state] and environment_starts()
    if usable and (not extra or extra in stamp):
        return
    print(f"Setting up {ENVIRONMENT} (once; this needs the internet)", file=sys.stderr)
    is_ours = STAMP.exists() or not ENVIRONMENT.exists()
    if not usable:
        # Only an environment that this script made is ever emptied.
        if is_ours:
            shutil.rmtree(ENVIRONMENT, ignore_errors=True)
        stamp = [state]
    if is_ours:
        # If this run is interrupted, the next one starts afresh.
        ENVIRONMENT.mkdir(exist_ok=True)
        STAMP.write_text("unfinished")
    if not usable:
        what = "make a virtual environment (on Debian and Ubuntu install python3-venv)"
        set_up(what, sys.executable, "-m", "venv", ENVIRONMENT)
    # Few Windows PCs have a compiler, and its errors would hide the cause.
    wheels = ["--only-binary", ":all:"] if os.name == "nt" else []
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *wheels]
    what = "install the libraries (check the internet; if this Python is very new, install the version before it)"
    set_up(what, *pip, "--editable", f"{ROOT}[{extra}]" if extra else ROOT)
    spell_path_in_ascii()
    STAMP.write_text(" ".join([*stamp, extra]))


def hand_over(command: list) -> int:
    """Ctrl-C is the command's to handle. subprocess would kill it in the middle of its cleaning up."""
    if os.name != "nt":
        os.execv(command[0], command)
    # Windows sends Ctrl-C to every process of the console.
    signal.signal(signal.SIGINT, lambda number, frame: None)
    return subprocess.call(command)


def main(arguments: list) -> int:
    command = arguments[0] if arguments else ""
    check_python(command)
    if command not in TASKS:
        prepare("")
        return hand_over([str(PYTHON), "-P", "-m", "xl_zapfen", *arguments])
    extra, modules = TASKS[command]
    prepare(extra)
    if command == "test":
        # The tests start many processes, and each would compile the package anew.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        # There is a worker for each core, so numpy's threads would only get in each other's way.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    codes = [subprocess.call([str(PYTHON), "-m", *module, *arguments[1:]], cwd=ROOT) for module in modules]
    return next((code for code in codes if code), 0)


if __name__ == "__main__":
    if isinstance(sys.stderr, io.TextIOWrapper):
        # The command's own output is UTF-8 too, whatever the code page.
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
