import gc
import os
import signal
from functools import lru_cache

import pytest

from tests.support.office import Office
from xl_zapfen.cli import main
from xl_zapfen.recalculation import translate


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out LibreOffice, the solver and tests marked slow")
    parser.addoption("--thorough", action="store_true", help="draw more seeded cases, and try every form of a workbook")


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: needs the package index or several seconds; --quick leaves it out")
    if config.getoption("thorough"):
        # tests/support/effort.py reads it, once the tests are collected.
        os.environ["XL_ZAPFEN_THOROUGH"] = "1"
    # The installations that the tests make use a small part of scipy, and compiling all of it is half their time.
    os.environ["PIP_COMPILE"] = "0"
    # A shell starts a background job with Ctrl-C ignored, which the tests of Ctrl-C and their children would inherit.
    signal.signal(signal.SIGINT, signal.default_int_handler)


def uses_solver(module):
    origins = (getattr(value, "__module__", None) or getattr(value, "__name__", "") for value in vars(module).values())
    return any(str(origin).startswith("xl_zapfen.solver") for origin in origins)


def is_slow(test):
    return bool(test.get_closest_marker("slow")) or "office" in test.fixturenames or uses_solver(test.module)


def pytest_collection_modifyitems(config, items):
    # The same sheets are filled again and again, and reading their formulas is a third of the work.
    translate.tree, translate.Copies = (lru_cache(60_000)(each) for each in (translate.tree, translate.Copies))
    # A workbook is a million small objects, which the collector would scan over and over.
    gc.freeze()
    gc.set_threshold(200_000, 20, 20)
    if config.getoption("quick"):
        config.hook.pytest_deselected(items=[test for test in items if is_slow(test)])
        items[:] = [test for test in items if not is_slow(test)]


@pytest.fixture(scope="session")
def office(tmp_path_factory, pytestconfig):
    if pytestconfig.getoption("quick"):
        # Only a test that asks for the fixture while it runs gets this far.
        pytest.skip("--quick leaves out LibreOffice")
    with Office(tmp_path_factory.mktemp("office")) as running:
        yield running


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs the command in a fresh folder and returns exit code, stdout and stderr."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        code = main([str(word) for word in words])
        return code, *capsys.readouterr()

    return run


@pytest.fixture
def mistake(cli):
    """Runs a command that must fail with one line and no output, and returns that line."""

    def run(*words):
        code, out, err = cli(*words)
        assert (code, out) == (2, "")
        assert err.startswith("xl-zapfen: ") and err.count("\n") == 1
        return err

    return run
