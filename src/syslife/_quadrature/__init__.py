"""Many integrals at once, in log space, each with its own panels and error estimate."""

from syslife._quadrature.adaptive import PROMISE, AccuracyWarning, Integral, Problem, integrate
from syslife._quadrature.breaks import find_breaks
from syslife._quadrature.panels import Sample

__all__ = [
    "PROMISE",
    "AccuracyWarning",
    "Integral",
    "Problem",
    "Sample",
    "find_breaks",
    "integrate",
]
