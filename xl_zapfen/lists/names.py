"""Which argument a name means. The words themselves stand in the arguments' records."""

import re
import unicodedata
from collections.abc import Sequence
from enum import IntEnum
from functools import cache, lru_cache
from itertools import permutations

from .. import catalog
from ..catalog.arguments import Number, Option
from ..values.words import fold

Wanted = Number | Option


class Rank(IntEnum):
    """How surely a header means an argument."""

    OTHER_CASE = 1
    LETTER = 2
    LETTER_WITH_UNIT = 3
    #: A full name with something in place of a unit that is none of its kind.
    ODD_UNIT = 4
    #: A full name after a word such as "bearing".
    COMPOSED = 5
    WORD = 6
    NAME = 7
    #: Given with --column.
    CHOSEN = 8


#: By the key of a name; a single letter stands in its own case.
Vocabulary = dict[str, dict[Wanted, Rank]]
#: Words that say only whose quantity it is. A bearing's material is not its journal's, so choices take the first two.
_OWNERS = ("zapfen", "journal", "lager", "bearing", "brg", "spurzapfen", "pivot")
_DIAMETER = {"ø", "dia", "diam", "diameter", "durchm"}
#: Other signs, such as # or ‰, may be units, so they are never dropped.
_IDLE_SIGNS = re.compile(r"[\s_.,:;/*·()\[\]{}\u200b\ufeff–—-]+")


def words_of(text: str) -> list[str]:
    """The words in one spelling: lower case, no umlauts, and every form of "diameter" alike."""
    plain = fold(unicodedata.normalize("NFKC", re.sub("[Øø⌀∅]", " ø ", text.replace("º", "°"))))
    return ["durchmesser" if word in _DIAMETER else word for word in _IDLE_SIGNS.split(plain) if word]


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    return "".join(words_of(text))


def caveat(argument: Wanted) -> str:
    """The end of a message that proposes a value for it."""
    return f". Note that {argument.clue.advice}" if argument.clue and argument.clue.of_shell else ""


def spellings(argument: Wanted) -> list[str]:
    symbol = getattr(argument, "symbol", "")
    return [text for text in (argument.name, *argument.label, *argument.aliases.split("|"), symbol) if text]


@cache
def _ranks(argument: Wanted, tier: int) -> dict[str, Rank]:
    texts = argument.stand_ins[tier - 1].split("|") if tier else spellings(argument)
    letters = [unicodedata.normalize("NFKC", text) for text in texts if len(key(text)) == 1]
    words = {key(text) for text in texts if len(key(text)) > 1}
    # For words written together, as in OuterDiameter.
    words |= {word.replace("durchmesser", "diameter") for word in words}
    if isinstance(argument, Number):
        words |= {word + key(symbol) for word in words if len(word) > 2 for symbol in (argument.symbol, *letters)}
    owners = _OWNERS if isinstance(argument, Number) else _OWNERS[:2]
    ranks = {owner + word: Rank.COMPOSED for owner in owners for word in words if len(word) > 2}
    # Like a letter in the wrong case, ID needs a unit to prove that it is no identifier.
    ranks |= {
        word: {argument.name.replace("_", ""): Rank.NAME, "id": Rank.OTHER_CASE}.get(word, Rank.WORD) for word in words
    }
    return {letter.swapcase(): Rank.OTHER_CASE for letter in letters} | dict.fromkeys(letters, Rank.LETTER) | ranks


@lru_cache(maxsize=256)
def vocabulary(arguments: tuple[Wanted, ...], tier: int = 0) -> Vocabulary:
    """The arguments' own names; or, for a `tier` from 1, that entry of their stand-ins."""
    known: Vocabulary = {}
    for argument in (each for each in arguments if tier <= len(each.stand_ins)):
        for word, rank in _ranks(argument, tier).items():
            known.setdefault(word, {})[argument] = rank
    return known


def vocabularies(arguments: Sequence[Wanted]) -> list[Vocabulary]:
    """One for each tier."""
    last = max((len(argument.stand_ins) for argument in arguments), default=0)
    return [vocabulary(tuple(arguments), tier) for tier in range(last + 1)]


@lru_cache(maxsize=4096)
def _keys(name: str) -> list[str]:
    """Full words may stand in any order, as in "Durchmesser, außen"; letters may not, as in l/d."""
    if len(key(name)) == 1:
        return [unicodedata.normalize("NFKC", name).strip(" :*")]
    words = words_of(name)
    return list(map("".join, permutations(words) if 1 < len(words) <= 3 and min(map(len, words)) > 2 else [words]))


def look_up(known: Vocabulary, name: str) -> dict[Wanted, Rank]:
    """The arguments that a name without a unit may mean."""
    return next((known[each] for each in _keys(name) if each in known), {})


@cache
def all_vocabularies() -> list[Vocabulary]:
    return vocabularies(list({each: 0 for function in catalog.FUNCTIONS.values() for each in function.arguments}))


def named_in_full(name: str) -> list[Wanted]:
    """The arguments, of any function, of which this is a full name."""
    return [each for known in all_vocabularies() for each, rank in look_up(known, name).items() if rank >= Rank.WORD]


def argument_named(arguments: Sequence[Wanted], name: str) -> Wanted | None:
    """The argument that a name, label, alias or symbol means; None if there is none, or no single one."""
    if exact := [argument for argument in arguments if argument.name == fold(name)]:
        return exact[0]
    found = {a: rank for a, rank in look_up(vocabulary(tuple(arguments)), name).items() if rank > Rank.OTHER_CASE}
    best = {argument.name: argument for argument, rank in found.items() if rank == max(found.values())}
    return next(iter(best.values())) if len(best) == 1 else None
