"""Counting a system's working states on a binary decision diagram, one level at a time."""

from collections.abc import Callable, Iterable

MOST_COMPONENTS = 2000
#: A step is the work on one small node of a diagram; a node that holds more counts for more.
MOST_STEPS = 2_000_000
_MOST_BYTES_IN_A_LEVEL = 100_000_000
_BYTES_IN_A_STEP = 3000

#: The two ends of every diagram. Any other node is an integer above them.
FAILS, WORKS = 0, 1

#: Takes a node to its children: the one if the level's component fails, then if it works.
Branch = Callable[[int], tuple[int, int]]


class TooLargeError(ValueError):
    """The structure's decision diagram is past the size limit."""

    def __init__(self, limit: str = f"{MOST_STEPS:,} steps") -> None:
        super().__init__(
            f"the structure is too large for an exact signature: its decision diagram passes the "
            f"limit of {limit}. Split it into modules, or give System.from_signature an estimate"
        )


def count_working(root: int, levels: Iterable[Branch], n: int, node_cost: int = 1) -> list[int]:
    """For j = 0, ..., n, the number of working states in which j of n components work.

    Components that have no level do not matter. Only two levels are held at a time.
    """
    # The ways to reach a node form a polynomial in x, which counts working components. It is held
    # as one integer, its value at x = 256^size, so that Python adds all coefficients at once.
    size = n // 8 + 1
    shift = 8 * size
    ways, working, depth, steps = {root: 1}, 0, 0, 0
    for depth, branch in enumerate(levels, 1):
        weight = size * (depth + 1)
        steps += len(ways) * (node_cost + weight // _BYTES_IN_A_STEP)
        if steps > MOST_STEPS:
            raise TooLargeError
        if len(ways) * (weight + 100 * node_cost) > _MOST_BYTES_IN_A_LEVEL:
            raise TooLargeError(f"{_MOST_BYTES_IN_A_LEVEL // 10**6} MB in one level")
        below = {FAILS: 0, WORKS: working + (working << shift)}
        while ways:
            node, polynomial = ways.popitem()
            down, up = branch(node)
            below[down] = below.get(down, 0) + polynomial
            below[up] = below.get(up, 0) + (polynomial << shift)
        del below[FAILS]
        working, ways = below.pop(WORKS), below
    for _ in range(n - depth):
        working += working << shift
    return coefficients(working, size, n)


def coefficients(polynomial: int, size: int, degree: int) -> list[int]:
    """The coefficients of a polynomial that is given by its value at 256^size."""
    digits = polynomial.to_bytes(size * (degree + 1), "little")
    return [int.from_bytes(digits[j * size : (j + 1) * size], "little") for j in range(degree + 1)]
