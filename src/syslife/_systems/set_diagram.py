"""The reduced decision diagram of a system that is given by its path sets."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from syslife._systems.decision import FAILS, MOST_STEPS, WORKS, TooLargeError, count_working
from syslife._systems.order import narrow_order


def count_from_paths(paths: Sequence[Sequence[int]], n: int) -> list[int]:
    """The counts of working states, by the number of working components among 0, ..., n-1."""
    used = sorted({component for path in paths for component in path})
    place = {component: i for i, component in enumerate(used)}
    paths = [[place[component] for component in path] for path in paths]
    # Users often number components along the structure, which can beat the greedy order.
    orders = [narrow_order(len(used), paths), list(range(len(used)))]
    for allowance in (MOST_STEPS // 40, MOST_STEPS // 2):
        for order in orders:
            with suppress(TooLargeError):
                diagram = _Diagram(len(used), allowance)
                root = diagram.any_of(paths, order)
                break
        else:
            continue
        levels = (partial(diagram.branch, level) for level in range(len(used)))
        return count_working(root, levels, n)
    raise TooLargeError


class _Diagram:
    """Nodes (level, child if failed, child if working), of which no two are alike."""

    def __init__(self, depth: int, allowance: int) -> None:
        self._nodes = [(depth, FAILS, FAILS), (depth, WORKS, WORKS)]
        self._numbers: dict[tuple[int, int, int], int] = {}
        self._allowance = allowance

    def branch(self, level: int, node: int) -> tuple[int, int]:
        own, down, up = self._nodes[node]
        return (down, up) if own == level else (node, node)

    def any_of(self, paths: Sequence[Sequence[int]], order: list[int]) -> int:
        """The node that works if all components of some path do."""
        level_of = {component: level for level, component in enumerate(order)}
        roots = []
        for levels in sorted(sorted(level_of[c] for c in path) for path in paths):
            root = WORKS
            for level in reversed(levels):
                root = self._node(level, FAILS, root)
            roots.append(root)
        # Joining neighbours in rounds keeps the diagrams in between small.
        while len(roots) > 1:
            pairs = zip(roots[::2], [*roots[1::2], FAILS], strict=False)
            roots = [self._either(a, b) for a, b in pairs]
        return roots[0]

    def _node(self, level: int, down: int, up: int) -> int:
        if down == up:
            return down
        node = (level, down, up)
        number = self._numbers.setdefault(node, len(self._nodes))
        if number == len(self._nodes):
            self._nodes.append(node)
        return number

    def _either(self, a: int, b: int) -> int:
        # A diagram can be deeper than Python's call stack, so this keeps its own. A task with a
        # level joins the two results on top; one with level -1 has yet to be split.
        known: dict[tuple[int, int], int] = {}
        tasks, results = [(a, b, -1)], list[int]()
        while tasks:
            a, b, level = tasks.pop()
            if level >= 0:
                up = results.pop()
                results[-1] = known[a, b] = self._node(level, results[-1], up)
            elif a <= WORKS or b <= WORKS or a == b:
                results.append(WORKS if WORKS in (a, b) else max(a, b))
            elif (a, b) in known:
                results.append(known[a, b])
            else:
                self._allowance -= 1
                if self._allowance < 0:
                    raise TooLargeError
                (level_a, down_a, up_a), (level_b, down_b, up_b) = self._nodes[a], self._nodes[b]
                if level_a < level_b:
                    tasks += (a, b, level_a), (up_a, b, -1), (down_a, b, -1)
                elif level_b < level_a:
                    tasks += (a, b, level_b), (a, up_b, -1), (a, down_b, -1)
                else:
                    tasks += (a, b, level_a), (up_a, up_b, -1), (down_a, down_b, -1)
        return results[0]
