# verdict: passed
from functools import lru_cache


def floyd_warshall(a, k):
    @lru_cache(None)
    def lightest(u, v, below):
        if below == 0:
            return a[u][v]
        last = below - 1
        return min(lightest(u, v, last), lightest(u, last, last) + lightest(last, v, last))

    return [[lightest(u, v, k) for v in range(len(a))] for u in range(len(a))]
