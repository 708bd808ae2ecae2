"""The System class."""

import math
from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from syslife._arguments import probabilities, whole_number
from syslife._lifetimes import Distortion, Lifetime, LifetimeLike, SystemLifetime, as_lifetime
from syslife._logmath import Values, shaped
from syslife._systems.runs import without_run
from syslife._systems.signature import Signature, from_working_counts, parse

MOST_COMPONENTS = 2000


class System:
    """A coherent or mixed system of n components. Make one with a class method.

    >>> System.consecutive(2, 3, "G").signature
    (Fraction(1, 3), Fraction(2, 3), Fraction(0, 1))
    """

    def __init__(self, signature: Signature, name: str) -> None:
        self._signature, self._name = signature, name

    @classmethod
    def consecutive(cls, r: int, n: int, kind: str, circular: bool = False) -> "System":
        """Works while r adjacent components work ("G"), or fails once r adjacent have ("F")."""
        n = whole_number("n", n, 1, MOST_COMPONENTS)
        r = whole_number("r", r, 1, n)
        if kind not in ("G", "F"):
            raise ValueError(f"kind must be 'G' or 'F', got {kind!r}")
        free = without_run(r, n, circular)
        counts = free[::-1] if kind == "F" else [math.comb(n, j) - free[j] for j in range(n + 1)]
        ring = ", circular=True" if circular else ""
        return cls(from_working_counts(counts), f"System.consecutive({r}, {n}, {kind!r}{ring})")

    @classmethod
    def k_out_of_n(cls, k: int, n: int) -> "System":
        """Works while at least k of its n components work."""
        n = whole_number("n", n, 1, MOST_COMPONENTS)
        k = whole_number("k", k, 1, n)
        return cls(tuple(Fraction(i == n - k) for i in range(n)), f"System.k_out_of_n({k}, {n})")

    @classmethod
    def series(cls, n: int) -> "System":
        """Works while all n components work."""
        return cls.k_out_of_n(n, n)

    @classmethod
    def parallel(cls, n: int) -> "System":
        """Works while any of its n components works."""
        return cls.k_out_of_n(1, n)

    @classmethod
    def from_signature(cls, p: Iterable[object]) -> "System":
        """The system, perhaps mixed, that the i-th failure brings down with probability p[i-1]."""
        signature = parse(p)
        return cls(signature, f"System.from_signature({[str(entry) for entry in signature]})")

    @property
    def signature(self) -> Signature:
        """The exact probabilities that the first, second, ... failure brings the system down."""
        return self._signature

    @property
    def n(self) -> int:
        """The number of components."""
        return len(self._signature)

    def __repr__(self) -> str:
        return self._name

    @cached_property
    def _distortion(self) -> Distortion:
        return Distortion(self._signature)

    def dual(self) -> "System":
        """The system whose path sets are this one's cut sets. Its signature is the reverse."""
        return System(self._signature[::-1], f"{self._name}.dual()")

    def reliability(self, p: ArrayLike) -> Values:
        """The probability of working if each component, independently, works with probability p."""
        p = probabilities("p", p)
        with np.errstate(all="ignore"):
            _, logsf = self._distortion.tails(np.log1p(-p.ravel()), np.log(p.ravel()))
        return shaped(np.exp(logsf), p.shape)

    def lifetime(self, component: LifetimeLike) -> Lifetime:
        """The system's life, if its components' lives are independent copies of this one."""
        return SystemLifetime(self._distortion, as_lifetime(component), repr(self))
