# verdict: passed
from itertools import combinations
from math import prod


def root_polynomial_exact(roots):
    sizes = range(len(roots), -1, -1)
    return [(-1) ** k * sum(map(prod, combinations(roots, k))) for k in sizes]
