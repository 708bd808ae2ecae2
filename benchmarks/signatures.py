"""The cost of exact signatures: python benchmarks/signatures.py

Times are CPU seconds, each beside its ratio to a baseline from the same run: listing all 4,096
states of the 3 × 3 grid. The exit status is 1 if a case misses its limit or its expected outcome.
"""

import itertools
import random
import sys
import time

import networkx as nx

from syslife import System


def cpu(work):
    start = time.process_time()
    outcome = work()
    return time.process_time() - start, outcome


def baseline():
    edges = list(nx.grid_2d_graph(3, 3).edges)
    working = 0
    for state in itertools.product((False, True), repeat=len(edges)):
        graph = nx.Graph(itertools.compress(edges, state))
        graph.add_nodes_from([(0, 0), (2, 2)])
        working += nx.has_path(graph, (0, 0), (2, 2))
    return working


def grid(rows, columns, fails="edges", seed=None):
    """Corner to corner. A seed shuffles the edges and the names of the vertices."""
    graph = nx.grid_2d_graph(rows, columns)
    edges, names = list(graph.edges), list(range(len(graph)))
    if seed is not None:
        random.Random(seed).shuffle(edges)
        random.Random(seed).shuffle(names)
    name = dict(zip(graph, names, strict=True))
    edges = [(name[u], name[v]) for u, v in edges]
    return lambda: System.from_graph(edges, name[0, 0], name[rows - 1, columns - 1], fails)


def complete(size):
    return lambda: System.from_graph(itertools.combinations(range(size), 2), 0, 1)


def paths(sets):
    sets = list(sets)
    return lambda: System.from_paths(sets)


def grid_routes(size):
    routes = nx.all_simple_edge_paths(nx.grid_2d_graph(size, size), (0, 0), (size - 1, size - 1))
    return paths([frozenset(edge) for edge in route] for route in routes)


def random_sets(n, count, size):
    draw = random.Random(0)
    return paths(draw.sample(range(n), size) for _ in range(count))


def slowest_consecutive(n):
    cases = itertools.product((1, 2, 3, 10, 30, 100, 250, 333, 500, n), "GF", (False, True))
    r, kind, ring = max(cases, key=lambda c: cpu(lambda: System.consecutive(c[0], n, *c[1:]))[0])
    return lambda: System.consecutive(r, n, kind, ring)


def attempt(build):
    try:
        return f"n = {build().n}"
    except ValueError as error:
        if "too large" not in str(error):
            raise
        return "refused"


def main():
    # Name, work, most seconds, and whether it is past the size limit.
    cases = [
        ("consecutive, slowest of 40 with n = 1,000", slowest_consecutive(1000), 2, False),
        ("5 x 5 grid", grid(5, 5), 1, False),
        ("5 x 5 grid from its 8,512 path sets", grid_routes(5), 10, False),
        ("8 x 8 grid", grid(8, 8), 10, False),
        ("8 x 8 grid, shuffled", grid(8, 8, seed=1), 10, False),
        ("9 x 9 grid", grid(9, 9), 10, False),
        ("9 x 9 grid, nodes failing", grid(9, 9, "nodes"), 10, False),
        ("3 x 200 grid, shuffled", grid(3, 200, seed=1), 10, False),
        ("complete graph on 10 vertices", complete(10), 10, False),
        ("60 random sets of 4 among 30", random_sets(30, 60, 4), 10, False),
        ("10 x 10 grid", grid(10, 10), 10, True),
        ("complete graph on 60 vertices", complete(60), 10, True),
        ("400 random sets of 4 among 200", random_sets(200, 400, 4), 10, True),
        ("30,000 random sets of 10 among 2,000", random_sets(2000, 30_000, 10), 10, True),
    ]
    unit, _ = min(cpu(baseline) for _ in range(3))
    print(f"baseline {unit:.3f} s\n{'':44}{'seconds':>8}{'ratio':>8}")
    missed = False
    for name, build, limit, too_large in cases:
        seconds, outcome = cpu(lambda build=build: attempt(build))
        miss = seconds > limit or (outcome == "refused") != too_large
        print(f"{name:44}{seconds:8.3f}{seconds / unit:8.2f}  {outcome}{'  MISSED' * miss}")
        missed |= miss
    if sys.platform == "linux":
        import resource

        print(f"peak memory of this process {resource.getrusage(0).ru_maxrss // 1024} MB")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
