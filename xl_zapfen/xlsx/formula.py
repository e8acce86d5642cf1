"""A formula as tokens and nested calls, from which its exact text can be written again."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

MAX_LENGTH, MAX_DEPTH, MAX_LITERAL = 8192, 64, 255

_SHEET = r"(?:'(?:[^']|'')*'|\[\d+\][\w.]*|[\w.]++(?::[\w.]++)?)!"
_NAME = r"(?:[^\W\d]|\\)[\w.\\?]*+"
_CELL, _COLUMN, _ROW = r"\$?[A-Za-z]{1,3}\$?\d{1,7}", r"\$?[A-Za-z]{1,3}", r"\$?\d{1,7}"
_IN_BRACKETS = r"(?:'.|[^\[\]'])"
_TOKEN = re.compile(
    "|".join((
        r"(?P<comma>,)",
        r"(?P<close>\))",
        r"(?P<operator><>|<=|>=|[-+*/^&=<>%:@])",
        r"(?P<space>\s+)",
        r'(?P<text>"(?:[^"]|"")*")',
        rf"(?P<error>(?:{_SHEET})?\#(?:N/A|DIV/0!|NAME\?|GETTING_DATA|[A-Z]+!))",
        rf"(?P<open>(?:(?:{_SHEET})?{_NAME})?\()",
        rf"(?P<reference>(?:{_SHEET})?(?:{_CELL}(?::{_CELL})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(\[])\#?)",
        r"(?P<logical>(?i:TRUE|FALSE)(?![\w.!\[]))",
        rf"(?P<table>(?:{_SHEET})?(?:{_NAME})?\[(?:{_IN_BRACKETS}|\[{_IN_BRACKETS}*\])*\](?![\w!]))",
        rf"(?P<name>(?:{_SHEET})?{_NAME})",
        r"(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)",
        r'(?P<array>\{(?:"(?:[^"]|"")*"|[^"}])*\})',
        r"(?P<other>.)",
    )),
    re.DOTALL,
)  # fmt: skip
#: Round brackets, an opening one with the last letter of its function; and whatever may hold others that do not count.
_BRACKETS = re.compile(rf""""[^"]*"|'[^']*'|\[{_IN_BRACKETS}*\]|\w?\(|\)""")


class Token(NamedTuple):
    kind: str
    text: str


class Call(NamedTuple):
    """A function call; plain brackets are a call with no name."""

    name: str
    arguments: list["Nodes"]


Nodes = list[Token | Call]


class FormulaError(ValueError):
    """The text is not a formula that can be read."""


@lru_cache(maxsize=8)
def tokens(formula: str) -> tuple[Token, ...]:
    """The last few are kept, since one formula is often read for several purposes in a row."""
    return tuple([tuple.__new__(Token, (found.lastgroup, found[0])) for found in _TOKEN.finditer(formula)])


def parse(formula: str) -> Nodes:
    current: Nodes = []
    stack: list[tuple[Call, Nodes]] = []
    for token in tokens(formula):
        if token.kind == "open":
            call = Call(token.text[:-1], [[]])
            current.append(call)
            stack.append((call, current))
            current = call.arguments[0]
            if len(stack) > 2 * MAX_DEPTH:
                raise FormulaError("it is nested deeper than Excel allows")
        elif token.kind == "other" or (token.kind in ("comma", "close") and not stack):
            raise FormulaError(f"unexpected {token.text!r}")
        elif token.kind == "comma":
            current = []
            stack[-1][0].arguments.append(current)
        elif token.kind == "close":
            current = stack.pop()[1]
        else:
            current.append(token)
    if stack:
        raise FormulaError("a bracket is not closed")
    return current


def write(nodes: Nodes) -> str:
    return "".join(n.text if isinstance(n, Token) else f"{n.name}({','.join(map(write, n.arguments))})" for n in nodes)


def walk(nodes: Nodes) -> Iterator[Token | Call]:
    for node in nodes:
        yield node
        if isinstance(node, Call):
            for argument in node.arguments:
                yield from walk(argument)


def without_spaces(nodes: Nodes) -> Nodes:
    return [node for node in nodes if not (isinstance(node, Token) and node.kind == "space")]


def only_token(nodes: Nodes) -> Token | None:
    """The one token that is the whole expression, if there is just one."""
    rest = without_spaces(nodes)
    return rest[0] if len(rest) == 1 and isinstance(rest[0], Token) else None


def bare_name(name: str) -> str:
    """A built-in function's name without the prefixes that files put on newer ones."""
    return name.upper().removeprefix("_XLFN.").removeprefix("_XLWS.")


def depth(formula: str) -> int:
    """How deeply functions are nested."""
    stack, deepest = [0], 0
    for piece in _BRACKETS.findall(formula):
        if piece.endswith("("):
            stack.append(stack[-1] + (piece != "("))
            deepest = max(deepest, stack[-1])
        elif piece == ")":
            stack.pop()
    return deepest


def within_limits(formula: str) -> bool:
    """Whether Excel takes a formula of this length and depth."""
    return len(formula) < MAX_LENGTH and (formula.count("(") <= MAX_DEPTH or depth(formula) <= MAX_DEPTH)


def literal(text: str) -> str:
    """Text as a formula expression, in pieces if it is longer than Excel allows a literal to be."""
    step = MAX_LITERAL // 2 if len(text.encode("utf-16-le")) > 2 * MAX_LITERAL else MAX_LITERAL
    pieces = ['"' + text[at : at + step].replace('"', '""') + '"' for at in range(0, len(text) or 1, step)]
    return pieces[0] if len(pieces) == 1 else f"({'&'.join(pieces)})"


def number(value: float) -> str:
    """With the 15 digits that Excel keeps of a typed number."""
    return f"{value + 0.0:.15G}"
