"""The built-in functions that are trusted. `library/` declares them; a function that is not here is not evaluated."""

import inspect
from collections.abc import Callable, Sequence
from functools import cache, cached_property
from typing import Annotated, Any, TypeVar, get_args, get_origin

from ..xlsx.sheet import MAX_TEXT
from .grid import Range
from .operators import finite
from .parameters import BY_TYPE, Kind, Reach
from .site import Site, first_of
from .values import DIV0, NA, NUM, OMITTED, VALUE, Array, ErrorResult, Result, Unevaluable, each, require, unproven

Body = TypeVar("Body", bound=Callable[..., Any])
ONE_VALUE = (Reach.ONE, Reach.ONE_STRICTLY, Reach.ONE_CELL)


def _kind(annotation: Any) -> Kind:
    if get_origin(annotation) is Annotated:
        return get_args(annotation)[1]
    # `float | None` is a float that may be left out.
    return BY_TYPE.get(annotation) or _kind(get_args(annotation)[0])


class Builtin:
    """`body` gets its arguments as its annotations say, after the Site if its first parameter is called `site`.

    An argument that is left empty counts as a blank cell. It takes its default instead if that is None, if the
    function is `modern`, or if it is one of the former Analysis ToolPak. For `*rest`, `repeats` gives kinds
    that alternate.
    """

    def __init__(self, name: str, body: Callable[..., Any], modern: bool, repeats: Sequence[Any]) -> None:
        self.name, self.body, self.modern, self._repeats = name, body, modern, repeats
        #: Where it is declared, which decides its family in the manual.
        self.module = body.__module__
        #: A faster way to the same result for the usual arguments. It gives None for any others.
        self.short_cut: Callable[..., Result] | None = None
        self.kinds, self.caller = cache(self._kinds), cache(self._caller)

    @cached_property
    def _parameters(self) -> list[inspect.Parameter]:
        return [each for each in inspect.signature(self.body).parameters.values() if each.kind != each.KEYWORD_ONLY]

    def _kinds(self, count: int) -> list[Kind]:
        """Of `count` arguments. Raises if the function does not take that many."""
        named = [p for p in self._parameters if p.kind != p.VAR_POSITIONAL and p.name != "site"]
        repeats = self._repeats or [p.annotation for p in self._parameters if p.kind == p.VAR_POSITIONAL]
        surplus = count - len(named)
        if count < sum(p.default is p.empty for p in named) or (
            surplus > 0 and (not repeats or surplus % len(repeats))
        ):
            raise Unevaluable(f"{self.name} does not take {count} arguments")
        annotations = [p.annotation for p in named] + list(repeats) * surplus
        return [_kind(annotation) for annotation in annotations[:count]]

    def _caller(self, count: int, keeps_ranges: bool = False) -> Callable[[Site, list[Result]], Result]:
        """The function for `count` arguments. With `keeps_ranges`, OFFSET and INDIRECT may give an array of ranges."""
        kinds, body = self.kinds(count), self.body
        takes_site = bool(self._parameters) and self._parameters[0].name == "site"
        single = [position for position, kind in enumerate(kinds) if kind.reach in ONE_VALUE]
        defaults = {
            position: parameter.default
            for position, parameter in enumerate(self._parameters[takes_site:])
            if position < count
            and parameter.default is not parameter.empty
            and (self.modern or parameter.default is None or kinds[position].reach is Reach.ONE_CELL)
        }
        converters = [kind.convert for kind in kinds]
        gives_number = body.__annotations__.get("return") in (float, int)
        gives_several = self.name in _GIVE_RANGES or body.__annotations__.get("return") is Array

        def once(site: Site, given: Sequence[Result]) -> Result:
            try:
                arguments = [
                    converters[at](value) if value is not OMITTED else _omitted(at) for at, value in enumerate(given)
                ]
                return _checked(body(site, *arguments) if takes_site else body(*arguments))
            except ErrorResult as ended:
                return ended.error
            except ZeroDivisionError:
                return DIV0
            except OverflowError:
                return NUM

        def _omitted(position: int) -> Result:
            if position in defaults:
                return defaults[position]
            require(kinds[position].reach is not Reach.ONE_CELL, NA)
            return converters[position](OMITTED if kinds[position].takes_anything else None)

        def call(site: Site, given: list[Result]) -> Result:
            if Array not in map(type, given) or not (spread := [at for at in single if type(given[at]) is Array]):
                return once(site, given)

            def element(*values: Result) -> Result:
                for at, value in zip(spread, values, strict=True):
                    given[at] = value
                return once(site, given)

            arrays = [given[at] for at in spread]
            if keeps_ranges and any(array.shape != (1, 1) for array in arrays):
                return each(element, arrays)
            if gives_several:
                if any(array.shape != (1, 1) for array in arrays):
                    raise unproven(f"{self.name} with an array where it takes one value")
                return element(*(array.rows[0][0] for array in arrays))
            if self.name in _TABLE_LOOK_UPS and len(arrays) > 1:
                raise unproven(f"{self.name} with several arrays where it takes single values")
            return each(lambda *values: first_of(element(*values), site), arrays)

        def call_once_for_all(site: Site, given: list[Result]) -> Result:
            """Many formulas ask the same of a long range, as in A1/STDEV(A:A)."""
            is_long = any(type(each) is Range and each.is_worth_sharing for each in given)
            if is_long and _KEYS.issuperset(types := tuple(map(type, given))):
                return site.grid.shared.results.once((body, types, *given), lambda: once(site, given))
            return call(site, given)

        return call_once_for_all if gives_number and len(single) < count and not takes_site else call


_GIVE_RANGES = ("OFFSET", "INDIRECT", "TAKE", "DROP")
_KEYS = frozenset((Range, float, bool))
_TABLE_LOOK_UPS = ("VLOOKUP", "HLOOKUP")


def _checked(result: Result) -> Result:
    if type(result) is str:
        return result if len(result) <= MAX_TEXT else VALUE
    return finite(float(result)) if isinstance(result, float) or type(result) is int else result


BUILTINS: dict[str, Builtin] = {}


def builtin(names: str, *, modern: bool = False, repeats: Sequence[Any] = ()) -> Callable[[Body], Body]:
    """Declare a function under each of `names`."""

    def declare(body: Body) -> Body:
        BUILTINS.update({name: Builtin(name, body, modern, repeats) for name in names.split()})
        return body

    return declare
