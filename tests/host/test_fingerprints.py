"""No result changes unnoticed. A snapshot says that a figure is as released, not that it is right."""

import pytest

from tests import fingerprints

RELEASED = [line.split("\t") for line in fingerprints.FILE.read_text(encoding="utf-8").splitlines()]
CURE = "if that is a correction, list it in CHANGELOG.md and run `python -m tests.fingerprints`"


@pytest.mark.parametrize("group", fingerprints.GROUPS)
def test_it_gives_what_was_released(group):
    now, released = fingerprints.taken(group), {name: float(value) for its, name, value in RELEASED if its == group}
    changed = [name for name, value in released.items() if now.get(name) != pytest.approx(value, abs=1e-4, rel=0)]
    assert released and changed == [], CURE


@pytest.mark.parametrize("other", [[1.01, "PASS", None], [1.0, "FAIL", None], [1.0, "PASS", 0.0], ["PASS", 1.0, None]])
def test_a_fingerprint_tells_them_apart(other):
    assert abs(fingerprints.fingerprint(other) - fingerprints.fingerprint([1.0, "PASS", None])) > 0.005
