"""The files of the repository that are made from the catalog and the templates."""

from .. import templates
from ..addin import standalone
from ..addin.xlam import STANDALONE_FILE
from ..headless.bulk import without_cycle_search
from ..templates.shipped import file_name
from ..values.words import LANGUAGES
from . import built_ins, pages, verdict_pages


def texts() -> dict[str, str]:
    """By path from the repository's root."""
    return {
        "docs/reference/functions.md": pages.reference(),
        "docs/reference/built-ins.md": built_ins.page(),
        "docs/reference/named-cells.md": pages.named_cells(),
        "docs/reference/checks.md": verdict_pages.checks(),
        "docs/reference/assumptions.md": verdict_pages.limits(),
        "xl_zapfen/functions.pyi": pages.stub(),
    }


def addins() -> dict[str, bytes]:
    return {f"workbooks/{STANDALONE_FILE}": standalone.build()}


def forms() -> dict[str, tuple[str, str, bool, str]]:
    """By path, the arguments with which each workbook is built."""
    kinds = ((False, templates.NAMES), (True, (*templates.SHEETS, *templates.BOOKS)))
    found = [(name, each, portable, "technisch") for each in LANGUAGES for portable, names in kinds for name in names]
    for language, units in (("de", "si"), ("en", "si"), ("en", "us")):
        found += [(name, language, True, units) for name in templates.SHEETS]
    return {f"workbooks/{file_name(*form)}": form for form in found}


@without_cycle_search()
def workbooks() -> dict[str, bytes]:
    return {path: templates.build(*form) for path, form in forms().items()}
