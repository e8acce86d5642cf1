"""A closed list of options, with their synonyms and spellings."""

import itertools
import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property

from .words import T

_EITHER = {"ae": ("ae", "ä"), "oe": ("oe", "ö"), "ue": ("ue", "ü"), "ss": ("ss", "ß")}


def _spellings(word: str) -> list[str]:
    """Every accepted way to write a word. They are listed, not computed, so a look-up formula accepts the same."""
    parts = [_EITHER.get(part, (part,)) for part in re.split("(ae|oe|ue|ss)", word)]
    joined = ["".join(variant) for variant in itertools.product(*parts)]
    return [re.sub("[_ ]", gap, variant) for variant in joined for gap in "_ "]


class Choice:
    """Options written as "german|english|further synonyms". An option's number is its position."""

    #: Characters that a look-up passes over. See `codes`.
    ignored = ""
    #: What is added to an option's number if it is written in lower case. See `codes`.
    lower_case_shift = 0

    def __init__(self, name: str, *options: str) -> None:
        self.name, self._options = name, options
        self.keys = [option.partition("|")[0] for option in options]

    @cached_property
    def synonyms(self) -> list[list[str]]:
        return [option.split("|") for option in self._options]

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {
            spelling: number
            for number, words in enumerate(self.synonyms)
            for word in words
            for spelling in _spellings(word)
        }

    def words(self, language: str) -> list[str]:
        """One word per option."""
        return self.keys if language == "de" else [words[min(1, len(words) - 1)] for words in self.synonyms]

    def offered(self, language: str) -> list[str]:
        """The words that a drop-down or a reference page shows. A long list shows only the usual ones."""
        return self.words(language)

    def find(self, text: str) -> int | None:
        number = self.numbers.get(text)
        if number is None:
            number = self.numbers.get(" ".join(unicodedata.normalize("NFC", text).lower().split()))
        return number

    @property
    def unknown(self) -> T:
        """Why another word is refused. The English text gives the English words too."""
        valid, english = ", ".join(self.keys), ", ".join(self.words("en"))
        also = "" if english == valid else f"; or in English {english}"
        return T(f"ist keine gültige Auswahl; gültig sind {valid}", f"is not a valid choice; valid are {valid}{also}")

    def why_refused(self, cell: object) -> T:
        """As `unknown`, unless the cell shows a known mistake."""
        return self.unknown


class LongChoice(Choice):
    """Too many options to list. `usual` are the keys that are offered, and `unknown` describes them all."""

    def __init__(self, name: str, *options: str, usual: Iterable[str], unknown: T) -> None:
        super().__init__(name, *options)
        self._usual, self._unknown = tuple(usual), unknown

    def offered(self, language: str) -> list[str]:
        words = self.words(language)
        return [words[self.keys.index(key)] for key in self._usual]

    @property
    def unknown(self) -> T:
        return self._unknown


UNIT_SETS = Choice("einheiten", "technisch|technical", "si", "us")
