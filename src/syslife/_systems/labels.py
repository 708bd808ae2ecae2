"""Users' labels for components and vertices: reading, ordering and listing them."""

import numbers
import re
import reprlib
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import islice
from typing import Any

import numpy as np

_LONGEST_LISTING = 160


def items(name: str, value: object, expected: str, most: int) -> list[Any]:
    """The items of a collection or an iterator, which may be endless."""
    if isinstance(value, str | bytes) or not isinstance(value, Iterable) or _is_table(value):
        raise TypeError(f"{name} must be {expected}, got {reprlib.repr(value)}")
    found = list(islice(value, most + 1))
    if len(found) > most:
        raise ValueError(f"{name} is too large: it has more than the limit of {most:,} items")
    return found


def _is_table(value: object) -> bool:
    # These iterate over their keys or column names, which would be read as data in silence.
    # NetworkX's views are mappings too, but also sets of just the right items.
    is_view = hasattr(value, "isdisjoint")
    return (isinstance(value, Mapping) and not is_view) or hasattr(value, "columns")


def label(name: str, value: Any) -> Hashable:
    """A label that can be told from the others. NumPy's scalars become Python's."""
    if isinstance(value, np.generic):
        value = value.item()
    try:
        hash(value)
    except TypeError:
        raise TypeError(f"a label in {name} must be hashable, got {reprlib.repr(value)}") from None
    if isinstance(value, float) and value != value:
        raise ValueError(f"a label in {name} must not be NaN, got {value!r}")
    return value


def natural(value: Hashable) -> tuple[Any, ...]:
    """A sort key for labels of any mix of types, under which "pump2" comes before "pump10"."""
    if isinstance(value, numbers.Real):
        return 0, value
    if isinstance(value, tuple):
        return 2, [natural(part) for part in value]
    if isinstance(value, frozenset):
        return 3, sorted(natural(part) for part in value)
    parts = re.split(r"([0-9]{1,18})", str(value))
    return 1, [int(part) if i % 2 else part for i, part in enumerate(parts)], repr(value)


def listing(values: Sequence[object], noun: str) -> str:
    """A list as Python writes it, or its start and its length if that would be long."""
    shown: list[str] = []
    room = _LONGEST_LISTING
    for value in values:
        text = repr(value)
        room -= len(text) + 2
        if room < 0:
            count = f"{len(values):,} {noun if len(values) > 1 else noun.removesuffix('s')}"
            return f"[{', '.join([*shown[:3], '...'])} {count}]"
        shown.append(text)
    return f"[{', '.join(shown)}]"
