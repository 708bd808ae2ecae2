"""Signatures as exact fractions."""

import math
import numbers
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

Signature = tuple[Fraction, ...]

_SNAP = Fraction(1, 10**12)


def from_working_counts(counts: Sequence[int]) -> Signature:
    """The signature, from the counts of working states with 0, 1, ..., n working components."""
    n = len(counts) - 1
    survives = [Fraction(counts[n - failed], math.comb(n, failed)) for failed in range(n + 1)]
    return tuple(before - after for before, after in pairwise(survives))


def parse(p: Iterable[object]) -> Signature:
    """A user's signature, checked."""
    if isinstance(p, str | bytes | Mapping | set | frozenset) or not isinstance(p, Iterable):
        raise TypeError(f"the signature p must be a sequence of probabilities, got {p!r}")
    given = list(p)
    signature = tuple(map(_fraction, given))
    if sum(signature) != 1 and any(isinstance(entry, float) for entry in given):
        # Entries with huge denominators snap to neighbours, whose sum may be off by as much.
        total = sum(signature, Fraction(0))
        if abs(total - 1) <= len(given) * _SNAP:
            signature = tuple(entry / total for entry in signature)
    if sum(signature) != 1:
        raise ValueError(
            f"the signature p must sum to 1, but {given!r} sums to {float(sum(signature)):.15g}"
        )
    return signature


def _fraction(entry: object) -> Fraction:
    if isinstance(entry, bool) or not isinstance(entry, numbers.Real | str | Decimal):
        raise TypeError(f"the signature p must hold numbers or strings like '1/3', got {entry!r}")
    try:
        if isinstance(entry, numbers.Rational):
            value = Fraction(int(entry.numerator), int(entry.denominator))
        elif isinstance(entry, str | Decimal):
            value = Fraction(entry)
        else:
            exact = Fraction(float(entry))
            value = _simplest(exact - _SNAP, exact + _SNAP)
    except (ValueError, ZeroDivisionError, OverflowError):
        raise ValueError(f"the signature p has an entry that is no number: {entry!r}") from None
    if value < 0:
        raise ValueError(f"the signature p has a negative entry: {entry!r}")
    return value


def _simplest(low: Fraction, high: Fraction) -> Fraction:
    """The fraction with the smallest denominator from low to high, by continued fractions."""
    if math.ceil(low) <= high:
        return Fraction(math.ceil(low))
    whole = math.floor(low)
    return whole + 1 / _simplest(1 / (high - whole), 1 / (low - whole))
