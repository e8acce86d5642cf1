"""What the user may say about a list, and what is said back about how it was read."""

import os
from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..files import StrPath
from ..values.errors import ZapfenError
from ..values.numerals import is_ambiguous

WARNING = "warning: "


class ListOptions(NamedTuple):
    #: A header, and the one it is to be read as; "" sets the column aside.
    columns: Mapping[str, str]
    decimal: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    #: Such as "5:40": the rows that hold the list, with its header.
    rows: str | None = None


class Notes:
    """Each line is kept once, and held back until `flush`, so that a mistake stays the only line of a run."""

    def __init__(self) -> None:
        self._lines, self._told = dict[object, str](), 0

    def add(self, line: str, about: object = None) -> None:
        """Of the lines `about` one thing, only the first is kept."""
        self._lines.setdefault(about or line, line)

    def warn(self, line: str, about: object = None) -> None:
        self.add(WARNING + line, about)

    def has(self, about: object) -> bool:
        return about in self._lines

    @property
    def warnings(self) -> list[str]:
        return [line.removeprefix(WARNING) for line in self._lines.values() if line.startswith(WARNING)]

    def flush(self, log: Callable[[str], None]) -> None:
        """Tell the new lines; the warnings come last, where they are seen."""
        for line in sorted(list(self._lines.values())[self._told :], key=lambda line: line.startswith(WARNING)):
            log(line)
        self._told = len(self._lines)


def check_not_input(output: StrPath, source: StrPath, role: str = "list") -> None:
    """Not even --force lets an output replace what it is made from, under whatever name."""
    if os.path.exists(output) and os.path.exists(source) and os.path.samefile(output, source):
        raise ZapfenError(f"{output} is the {role} itself, which is never replaced; give the output another name")


def typed_number_warning(name: str, text: str) -> str | None:
    """On a command line 3.800 is a decimal number, though its writer may have meant thousands."""
    if not (is_ambiguous(text) and "." in text):
        return None
    return f"{WARNING}{name}={text} is read as {float(text):g}; for {text.replace('.', '')}, leave out the point"
