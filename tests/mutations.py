"""`python -m tests.mutations [SEED]`: how many of 100 seeded one-figure or one-operator changes the tests catch."""

import ast
import math
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.support.workbooks import ROOT

SWAPS = {
    ast.Add: "+ -", ast.Sub: "- +", ast.Mult: "* /", ast.Div: "/ *", ast.Lt: "< >", ast.Gt: "> <", ast.LtE: "<= >=",
    ast.GtE: ">= <=", ast.Eq: "== !=", ast.NotEq: "!= ==", ast.BitAnd: "& |", ast.BitOr: "| &",
}  # fmt: skip
#: The quickest first. The digests are left out, since they would notice any change at all.
STAGES = {
    "fingerprints": ["tests/host/test_fingerprints.py"],
    "other quick tests": ["--quick", "tests/published", "tests/independent", *(
        f"tests/host/test_{name}.py" for name in ("verdicts", "einbau", "buchse", "samples", "gleitlager_inputs")
    )],
    "generated files": ["tests/host/test_generated.py", "tests/host/test_addin_files.py", "-k", "current"],
}  # fmt: skip


def changes(path):
    """Each as its first byte, its end, and the new text. A figure grows by 1 in its second digit, or else by 1."""
    source = path.read_bytes()
    tree, starts = ast.parse(source), [0]
    for line in source.splitlines(keepends=True):
        starts.append(starts[-1] + len(line))

    def span(node):
        return starts[node.lineno - 1] + node.col_offset, starts[node.end_lineno - 1] + node.end_col_offset

    hints = (getattr(node, field, None) for node in ast.walk(tree) for field in ("annotation", "returns"))
    in_hints = {node for hint in hints if hint for node in ast.walk(hint)}
    for node in (node for node in ast.walk(tree) if node not in in_hints):
        if isinstance(node, ast.Constant) and type(value := node.value) in (int, float):
            is_small = value == 0 or (type(value) is int and value < 10)
            new = value + (1 if is_small else 10 ** (math.floor(math.log10(value)) - 1))
            yield *span(node), repr(type(value)(float(f"{new:.12g}")))
        elif isinstance(node, ast.BinOp | ast.Compare):
            sign, right = (node.op, node.right) if isinstance(node, ast.BinOp) else (node.ops[0], node.comparators[0])
            if type(sign) in SWAPS:
                old, new = SWAPS[type(sign)].split()
                at = source.index(old.encode(), span(node.left)[1], span(right)[0])
                yield at, at + len(old), new


def _fails(arguments, folder):
    """Tests that do not end within five minutes count as failed."""
    command, environment = [sys.executable, "-m", "pytest", "-x", *arguments], os.environ | {"PYTHONPATH": folder}
    try:
        return subprocess.run(command, cwd=folder, capture_output=True, env=environment, timeout=300).returncode != 0
    except subprocess.TimeoutExpired:
        return True


def caught_by(path, start, end, new):
    """The first stage that fails on a changed copy of the project, or None."""
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*"), dirs_exist_ok=True)
        source = path.read_bytes()
        Path(folder, path.relative_to(ROOT)).write_bytes(source[:start] + new.encode() + source[end:])
        for stage, arguments in STAGES.items():
            if _fails(arguments, folder):
                return stage
    return None


def main(seed):
    files = [path for name in ("core", "catalog", "parts") for path in sorted((ROOT / "xl_zapfen" / name).glob("*.py"))]
    drawn = random.Random(seed).sample([(path, *each) for path in files for each in sorted(changes(path))], 100)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        unchanged, *stages = pool.map(lambda change: caught_by(*change), [(files[0], 0, 0, ""), *drawn])
    if unchanged:
        sys.exit(f"the {unchanged} fail with no change at all")
    for (path, start, end, new), stage in zip(drawn, stages, strict=True):
        if stage != "fingerprints":
            source = path.read_bytes()
            line = source.count(b"\n", 0, start) + 1
            print(f"{path.relative_to(ROOT)}:{line}: {source[start:end].decode()} to {new}: {stage or 'NOT CAUGHT'}")
    print(dict(Counter(stage or "not caught" for stage in stages)))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1)
