"""One number for each function, each result of a part and each printed table, which changes whenever they do.

`python -m tests.fingerprints` writes them anew. Wording hardly counts: of a sentence, only its figures do.
"""

import dataclasses
import math
import pkgutil
import random
import re
import zlib
from importlib import import_module
from pathlib import Path

import numpy as np

import xl_zapfen as z
from tests.independent.test_sheet_sweeps import Draw, drawn
from tests.independent.test_steam_sweep import as_typed, engine
from tests.support import cases
from xl_zapfen import catalog, core, parts, templates
from xl_zapfen.catalog.arguments import UNITS, Number, Option
from xl_zapfen.catalog.examples import EXAMPLES
from xl_zapfen.core.ops import Table
from xl_zapfen.engine.doors import call_sheet
from xl_zapfen.templates.opening import examples_of

FILE = Path(__file__).with_name("fixtures") / "fingerprints.txt"
_LONGEST_WORD = 24


def _numbers(value):
    if isinstance(value, str):
        yield from map(float, re.findall(r"\d+(?:\.\d+)?", value))
        yield zlib.crc32(value.encode()) % 997 if len(value) <= _LONGEST_WORD else len(re.findall("[.;] ", value))
    elif isinstance(value, int | float | np.number | np.bool_):
        yield float(value) if math.isfinite(value) else -7
    elif isinstance(value, dict):
        yield from _numbers(list(value.items()))
    elif isinstance(value, Table):
        yield from value.values
    elif isinstance(value, list | tuple | range | np.ndarray):
        yield from (number for each in value for number in _numbers(each))
    elif dataclasses.is_dataclass(value) and not isinstance(value, type):
        yield from _numbers([getattr(value, field.name) for field in dataclasses.fields(value)])
    else:
        yield -3


def fingerprint(value):
    """A change of 1 % in one number moves it by about 0.01, and rounding by far less than 1e-4."""
    numbers = np.fromiter(_numbers(value), float)
    return float(np.arcsinh(numbers.clip(-1e99, 1e99) * 1e4) @ (1 + np.arange(len(numbers)) * 0.618 % 1))


def of_functions():
    for name, function in catalog.FUNCTIONS.items():
        bounds = [(each.domain[1:], each.fixed_default) for each in function.arguments if isinstance(each, Number)]
        yield f"{name} limits", (bounds, function.least, EXAMPLES[name])
        if name in catalog.ELEMENTWISE:
            rows, rng = cases.mixed(function, 100), random.Random(name)
            rows += [[x * rng.lognormvariate(0, 1) if type(x) is float else x for x in row] for row in rows[:60]]
            columns = [[[cell] for cell in column] for column in zip(*rows, strict=True)]
            yield name, call_sheet(name, columns)
            yield f"{name} advice", call_sheet("ZAPFEN_HINWEIS", ["en", name, *columns]) if function.advice else ""


def _varied(name):
    """The sweep's cases, with some inputs left blank, and others given that it never draws."""
    draw, part = Draw(f"{name} fingerprint"), parts.declared(name)
    is_engine, examples = name == "dampfmaschine", examples_of(templates.layout(name).INPUTS)
    found = [as_typed(engine(draw)) for _ in range(60)] if is_engine else [typed for _, typed in drawn(name, 600, 7)]
    for values in found:
        for each, entered in part.entered.items():
            argument, luck = entered.argument, draw.random()
            if each in values and each not in part.required and luck < (0.04 if is_engine else 0.15):
                del values[each]
            elif isinstance(argument, Option) and argument is not UNITS and luck > 0.8 + 0.15 * is_engine:
                values[each] = draw.choice(argument.choice.offered("de"))
            elif each in examples and each not in values and isinstance(argument, Number) and luck > 0.8:
                values[each] = f"{examples[each][1] * draw.between(0.3, 3):.6e} {argument.kind.labels[0]}".strip()
    return found


def of_part(name):
    found = _varied(name)
    names = sorted({each for values in found for each in values})
    rows = [[values.get(each) for each in names] for values in found]
    reasons = call_sheet("ZAPFEN_NACHWEIS", [name, [names], rows, "reason"])
    sound = [row for row, (reason,) in zip(rows, reasons, strict=True) if not reason]
    answer = z.check(name, {each: [row[at] for row in sound] for at, each in enumerate(names)})
    yield f"{name} refusals", reasons
    yield f"{name} defaults", [each.value for each in answer.assumed.values()]
    yield f"{name} checks", [(each.name, each.verdict) for each in answer.checks]
    yield from ((f"{name}.{each}", value) for each, value in answer.results.items())
    near_misses = [row for row, share in zip(sound, answer.utilisation, strict=True) if 1 < share < 2]
    cured = [z.check(name, dict(zip(names, row, strict=True))) for row in near_misses[: 2 if "hub" in names else 5]]
    yield f"{name} cures", [(each.cures, each.unused) for each in cured]


def of_printed_figures():
    """The public constants of `core`. They were copied from their sources, and checked against them."""
    for module in (import_module(f"{core.__name__}.{each.name}") for each in pkgutil.iter_modules(core.__path__)):
        source = Path(module.__file__).read_text(encoding="utf-8")
        for line in re.findall(r"(?m)^([A-Z][A-Z0-9_, ]*)(?::.*)? = ", source):
            yield from ((f"{module.__name__[10:]}.{name}", getattr(module, name)) for name in line.split(", "))


GROUPS = {
    "functions": of_functions,
    "figures": of_printed_figures,
    **{name: lambda name=name: of_part(name) for name in parts.MODULES},
}


def taken(group):
    return {name: fingerprint(value) for name, value in GROUPS[group]()}


if __name__ == "__main__":
    lines = [f"{group}\t{name}\t{value:.7f}\n" for group in GROUPS for name, value in taken(group).items()]
    FILE.write_text("".join(lines), encoding="utf-8")
