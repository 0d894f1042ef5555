# verdict: out-of-memory
# note: There can be two billion slots; keep counts only for those that are used.
def universal_hash(keys, a, b, p, m):
    load = [0] * m
    pairs = 0
    for key in keys:
        slot = (a * key + b) % p % m
        pairs += load[slot]
        load[slot] += 1
    return pairs
