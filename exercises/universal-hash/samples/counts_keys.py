# verdict: wrong-answer
# note: These are the answers of counting keys that find their slot taken. A slot with c keys holds c·(c−1)/2 pairs.
def universal_hash(keys, a, b, p, m):
    return len(keys) - len({(a * key + b) % p % m for key in keys})
