# verdict: wrong-answer
# note: These are the answers of dropping repeated keys. A key collides with each of its copies.
from collections import Counter


def universal_hash(keys, a, b, p, m):
    load = Counter((a * key + b) % p % m for key in set(keys))
    return sum(c * (c - 1) // 2 for c in load.values())
