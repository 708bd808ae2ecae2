"""The order in which a decision diagram asks about the components.

A *tie* is a group of components that interact: the edges at a vertex, or a path set. It is open
while some of them, but not all, have been asked about. The diagram must remember something about
each open tie, so a good order keeps few of them open.
"""

import heapq
from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from scipy.special import entr

Ties = Sequence[Sequence[int]]


def narrow_order(n: int, ties: Ties, starts: Sequence[int] = ()) -> list[int]:
    """The best of a few greedy orders of 0, ..., n-1, begun at the starts and at two far ends."""
    ties = [tie for tie in ties if len(tie) > 1]
    ties_of: list[list[int]] = [[] for _ in range(n)]
    for index, tie in enumerate(ties):
        for member in tie:
            ties_of[member].append(index)
    one_end = _farthest(0, ties, ties_of)
    firsts = dict.fromkeys([*starts, one_end, _farthest(one_end, ties, ties_of)])
    orders = [_greedy(first, ties, ties_of, lean) for first in firsts for lean in (1, -1)]
    return min(orders, key=lambda order: _cost(order, ties))


def dependence_order(n: int, sets: Ties) -> list[int]:
    """An order for many overlapping sets, of which nearly all are open at once.

    In a set drawn at random, the next component is the one whose presence the earlier ones tell
    most
    about. That finds the neighbours in the structure from which the sets came.
    """
    holds = np.zeros((n, len(sets)), dtype=np.int8)
    for index, members in enumerate(sets):
        holds[members, index] = 1

    def entropy(kinds: np.ndarray) -> float:
        return float(entr(np.bincount(kinds) / len(sets)).sum())

    alone = [entropy(row) + 1e-9 for row in holds]
    order = [int(holds.sum(axis=1).argmax())]
    waiting = sorted(set(range(n)) - set(order))
    kinds = holds[order[0]].astype(int)
    while waiting:
        kinds = 2 * np.unique(kinds, return_inverse=True)[1]
        known = entropy(kinds)
        news = [round((entropy(kinds + holds[c]) - known) / alone[c], 9) for c in waiting]
        order.append(waiting.pop(news.index(min(news))))
        kinds += holds[order[-1]]
    return order


def _farthest(start: int, ties: Ties, ties_of: Ties) -> int:
    queue, seen, used = [start], {start}, set()
    for component in queue:
        for index in ties_of[component]:
            if index not in used:
                used.add(index)
                queue += [member for member in ties[index] if member not in seen]
                seen.update(ties[index])
    return queue[-1]


def _greedy(first: int, ties: Ties, ties_of: Ties, lean: int) -> list[int]:
    """Always take a neighbouring component that leaves the fewest ties open.

    Among equals, a lean of 1 takes the one that has waited longest, which sweeps across a mesh,
    and -1 takes the newest, which follows a branch to its end.
    """
    growth = [len(own) for own in ties_of]
    left = [len(tie) for tie in ties]
    met: dict[int, int] = {}
    order: dict[int, None] = {}
    # Components that no open tie has reached wait behind all those that one has.
    heap = [(True, -1 if c == first else growth[c], 0, c) for c in range(len(ties_of))]
    heapq.heapify(heap)
    while len(order) < len(ties_of):
        component = heapq.heappop(heap)[-1]
        if component in order:
            continue
        order[component] = None
        changed = set()
        for index in ties_of[component]:
            left[index] -= 1
            gain = (left[index] == len(ties[index]) - 1) + (left[index] == 1)
            for member in ties[index] if gain else ():
                if member not in order:
                    growth[member] -= gain
                    changed.add(member)
        for member in changed:
            since = met.setdefault(member, len(order))
            heapq.heappush(heap, (False, growth[member], lean * since, member))
    return list(order)


def _cost(order: list[int], ties: Ties) -> int:
    """An estimate of the diagram's size: each open tie triples a level."""
    place = {component: level for level, component in enumerate(order)}
    change = [0] * len(order)
    for tie in ties:
        levels = [place[member] for member in tie]
        change[min(levels)] += 1
        change[max(levels)] -= 1
    return sum(3**width for width in accumulate(change))
