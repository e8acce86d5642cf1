"""How many seeded cases a test draws. With `--thorough` it draws more of them, and asserts the same."""

import os

THOROUGH = bool(os.environ.get("XL_ZAPFEN_THOROUGH"))


def count(usual, thorough):
    return thorough if THOROUGH else usual


def some(values, usual):
    """Parameters of a test: all of them, or only the first few."""
    return list(values)[: None if THOROUGH else usual]


def in_turn(names, forms):
    """Pairs for a test: each name in every form, or else in one, the forms taking turns."""
    return [(name, form) for at, name in enumerate(names) for form in some(turned(forms, at), 1)]


def turned(forms, by):
    return [*forms[by % len(forms) :], *forms[: by % len(forms)]]
