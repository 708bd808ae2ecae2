"""Counts of the states of a consecutive system."""

from syslife._systems.decision import coefficients


def without_run(r: int, n: int, circular: bool) -> list[int]:
    """For j = 0, ..., n, the ways to mark j of n places with no r marks in a row."""
    if circular:
        # Cut the ring open at one of its n - j unmarked places.
        return [n * ways // (n - j) for j, ways in enumerate(without_run(r, n - 1, False))] + [0]
    # With x counting marks, the generating polynomials obey A(m) = (1 + x) A(m-1) - x^r A(m-r-1),
    # where A(-1) = A(0) = 1. Each is held as one integer, its value at x = 256^size.
    size = n // 8 + 1
    polynomial, earlier = 1, {-1: 1, 0: 1}
    for m in range(1, n + 1):
        polynomial += polynomial << 8 * size
        if m >= r:
            polynomial -= earlier.pop(m - r - 1) << 8 * size * r
        if m + r + 1 <= n:
            earlier[m] = polynomial
    return coefficients(polynomial, size, n)
