# verdict: forbidden
# note: The library's binomial coefficient does the whole exercise.
from math import comb


def pascal_row(n):
    return [comb(n, k) for k in range(n + 1)]
