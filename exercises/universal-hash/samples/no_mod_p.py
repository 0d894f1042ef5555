# verdict: wrong-answer
# note: These are the answers of leaving out mod p. Reduce modulo p first, and then modulo m.
from collections import Counter


def universal_hash(keys, a, b, p, m):
    load = Counter((a * key + b) % m for key in keys)
    return sum(c * (c - 1) // 2 for c in load.values())
