"""The distribution that the kernel estimate is: normal kernels on the scores of a Weibull life."""

from typing import NamedTuple

import numpy as np
from scipy import special

from syslife._logmath import LOG_HALF, Array, log_complement
from syslife.estimation._roots import falling_root

# Two centres stand for each bandwidth, so this many on either side of a point reach nine
# bandwidths, past which a kernel is below rounding. The cost does not grow with the sample.
_NEIGHBOURS = 20
_POINTS_AT_ONCE = 1024  # keeps the table of kernel terms in the processor's cache
_FARTHEST_SCORE = 1e6


class Start(NamedTuple):
    """A Weibull life."""

    shape: float
    log_scale: float

    def tails(self, t: Array) -> tuple[Array, Array, Array]:
        """The logs of the cumulative hazard, the distribution and the survival function."""
        with np.errstate(all="ignore"):
            log_hazard = self.shape * (np.log(t) - self.log_scale)
            logsf = -np.exp(log_hazard)
            return log_hazard, np.where(log_hazard < -40, log_hazard, log_complement(logsf)), logsf

    def score(self, t: Array) -> Array:
        """The standard normal quantile of the probability of having failed by t."""
        _, logcdf, logsf = self.tails(t)
        z = special.ndtri_exp(np.clip(np.minimum(logcdf, logsf), -(_FARTHEST_SCORE**2), LOG_HALF))
        return np.where(logcdf < logsf, z, -z)


class Mixture:
    """With probability ``share`` the start itself, and otherwise one of the kernels."""

    def __init__(
        self, start: Start, centres: Array, weights: Array, width: float, share: float
    ) -> None:
        self._start, self._centres, self._width = start, centres / width, width
        self._weights, self._log_share = weights * (1 - share), np.log(share)
        self._window = min(2 * _NEIGHBOURS, len(centres))
        self._before = np.append(0.0, np.cumsum(self._weights))
        self._from = np.append(np.cumsum(self._weights[::-1])[::-1], 0.0)

    def __str__(self) -> str:
        return "the kernel estimate"

    def support(self) -> tuple[float, float]:
        return 0.0, np.inf

    def logpdf(self, t: Array) -> Array:
        log_hazard, _, logsf = self._start.tails(t)
        z = self._start.score(t)
        # The kernels' density over the standard normal's is the factor that corrects the start.
        log_ratio = self._kernels(z, 0) - np.log(self._width) + z * z / 2
        log_start = np.log(self._start.shape) + log_hazard + logsf - np.log(t)
        return log_start + np.logaddexp(self._log_share, log_ratio)

    def logcdf(self, t: Array) -> Array:
        own = self._log_share + self._start.tails(t)[1]
        return np.minimum(np.logaddexp(own, self._kernels(self._start.score(t), 1)), 0.0)

    def logsf(self, t: Array) -> Array:
        own = self._log_share + self._start.tails(t)[2]
        return np.minimum(np.logaddexp(own, self._kernels(self._start.score(t), -1)), 0.0)

    def ppf(self, q: Array) -> Array:
        def short_by(z: Array) -> Array:
            return q - np.exp(self._log_share) * special.ndtr(z) - np.exp(self._kernels(z, 1))

        z = falling_root(short_by, special.ndtri(q), 0.25)
        return np.exp(self._start.log_scale + np.log(-special.log_ndtr(-z)) / self._start.shape)

    def _kernels(self, z: Array, side: int) -> Array:
        """The log of the kernels' weighted cdf (side 1), sf (-1) or exp(-u^2 / 2) (0)."""
        values = np.empty(len(z))
        with np.errstate(divide="ignore"):
            for i in range(0, len(z), _POINTS_AT_ONCE):
                part = slice(i, i + _POINTS_AT_ONCE)
                values[part] = self._log_sum(z[part] / self._width, side)
        return values

    def _log_sum(self, x: Array, side: int) -> Array:
        first = np.searchsorted(self._centres, x) - _NEIGHBOURS
        first = np.clip(first, 0, len(self._centres) - self._window)
        near = first[:, None] + np.arange(self._window)
        u, weights = x[:, None] - self._centres[near], self._weights[near]
        if side:
            passed = self._before[first] if side > 0 else self._from[first + self._window]
            terms = special.ndtr(side * u)
        else:
            # The floor spares the processor the slow arithmetic of subnormal numbers.
            passed, terms = np.zeros(len(x)), np.exp(np.maximum(-0.5 * u * u, -660.0))
        values = np.log(passed + np.einsum("ij,ij->i", terms, weights))
        far = values < -600
        if far.any():
            logs = special.log_ndtr(side * u[far]) if side else -0.5 * u[far] ** 2
            logs += np.log(weights[far])
            top = logs.max(axis=1)
            values[far] = top + np.log(np.exp(np.maximum(logs - top[:, None], -60)).sum(axis=1))
        return values
