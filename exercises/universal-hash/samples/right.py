# verdict: passed
from collections import Counter


def universal_hash(keys, a, b, p, m):
    load = Counter((a * key + b) % p % m for key in keys)
    return sum(c * (c - 1) // 2 for c in load.values())
