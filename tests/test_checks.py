"""Ageing classes and stochastic orders, on families whose answers are known."""

import numpy as np
import pytest
from scipy import stats

from syslife import checks


@pytest.mark.parametrize(
    ("life", "ifr", "dfr", "drfr"),
    [
        (stats.expon(scale=1e6), True, True, True),
        (stats.weibull_min(1.01), True, False, True),
        (stats.gamma(0.5), False, True, True),
        (stats.uniform(), True, False, True),
        (stats.lognorm(0.5), False, False, True),
        (stats.beta(2, 0.5), True, False, False),
        (stats.rv_histogram(([1, 0, 1], [0, 1, 2, 3]), density=False), False, False, False),
    ],
)
def test_ageing_classes(life, ifr, dfr, drfr):
    found = checks.is_ifr(life), checks.is_dfr(life), checks.is_drfr(life)
    assert [check.holds for check in found] == [ifr, dfr, drfr]


ORDERS = [
    checks.usual_order,
    checks.hazard_rate_order,
    checks.likelihood_ratio_order,
    checks.dispersive_order,
]


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("family", [stats.expon, stats.uniform])
def test_a_shorter_life_is_below_in_every_order(order, family):
    assert order(family(), family(scale=2))
    assert not order(family(scale=2), family())


def test_the_orders_differ():
    X, shifted = stats.lomax(2), stats.lomax(2, loc=1)
    assert [bool(order(X, shifted)) for order in ORDERS] == [True, False, False, True]


def test_the_worst_point_is_returned():
    t = np.array([0, 1, 2, 3.0])
    check = checks.increasing([1, 4, 3, 2], t)
    assert (check.holds, check.worst_point, check.margin) == (False, 3, -0.5)
    check = checks.at_most([1, 9, 2, -np.inf], 10, t)
    assert (check.holds, check.worst_point, check.margin) == (True, 1, 0.1)
    assert "a grid is no proof" in repr(check)


def test_a_slow_drift_is_not_mistaken_for_ties():
    assert not checks.decreasing(1 + 1e-9 * np.arange(1000))


def test_undefined_values_are_refused():
    with pytest.raises(ValueError, match="NaN"):
        checks.increasing([1, np.nan, 2])
    with pytest.raises(ValueError, match="rising order"):
        checks.increasing([1, 2], at=[2, 1])
