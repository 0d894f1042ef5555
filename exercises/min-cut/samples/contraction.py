# verdict: passed
import math
import random


def contract(n, edges, rng):
    group = list(range(n))
    left = n
    for u, v, _ in sorted(edges, key=lambda e: rng.expovariate(e[2])):
        a, b = group[u], group[v]
        if a != b and left > 2:
            group = [a if g == b else g for g in group]
            left -= 1
    inside = [g == group[0] for g in group]
    return sum(w for u, v, w in edges if inside[u] != inside[v]), inside


def min_cut(n, edges):
    rng = random.Random(1)
    edges = [e for e in edges if e[2] > 0]
    _, inside = min(contract(n, edges, rng) for _ in range(int(n * n * math.log(n)) + 50))
    return [v for v in range(n) if inside[v]]
