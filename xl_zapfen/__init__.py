"""Journals, pivots, collar bearings and crank mechanisms after five classic German texts.

>>> import xl_zapfen
>>> round(xl_zapfen.zapfen_d(3800, 270), 2)
79.96
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

# Imported from deep in the catalog, numpy takes a quarter longer to load on Python 3.11.
import numpy as _numpy  # noqa: F401

from . import catalog
from .values.errors import ZapfenError as ZapfenError
from .version import __version__ as __version__

#: The commands and the Python door load on first use, so that a UDF does not wait for them.
_LAZY = {
    "batch": "headless.batch",
    "check": "verdicts.answer",
    "fill": "headless.fill",
    "fill_many": "headless.fill_list",
    "portable": "headless.portable",
    "recalc": "headless.recalc",
    "write_templates": "templates",
}

if TYPE_CHECKING:
    from .functions import *  # noqa: F403
    from .headless.batch import batch as batch
    from .headless.fill import fill as fill
    from .headless.fill_list import fill_many as fill_many
    from .headless.portable import portable as portable
    from .headless.recalc import recalc as recalc
    from .templates import write_templates as write_templates
    from .verdicts.answer import check as check
else:
    __all__ = ["ZapfenError", *map(str.lower, catalog.NAMES)]
    _LAZY |= dict.fromkeys(__all__[1:], "functions")

    def __getattr__(name: str) -> Any:
        if name == "functions":
            return import_module(f"{__name__}.{name}")
        if name not in _LAZY:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"{__name__}.{_LAZY[name]}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *_LAZY})
