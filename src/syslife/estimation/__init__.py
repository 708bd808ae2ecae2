"""Estimating a lifetime, and measures of it, from failure data.

:func:`fit` turns component lives into a lifetime, :func:`estimate` puts an interval on any measure
of a system built from it, and :func:`study` shows by simulation how well an estimator does.
"""

from syslife.estimation._estimate import Estimate, estimate
from syslife.estimation._fit import MODELS, Fit, fit
from syslife.estimation._likelihood import NoMaximumError
from syslife.estimation._notes import EstimateWarning
from syslife.estimation._study import Study, study

__all__ = [
    "MODELS",
    "Estimate",
    "EstimateWarning",
    "Fit",
    "NoMaximumError",
    "Study",
    "estimate",
    "fit",
    "study",
]
