# verdict: passed
def rolling_hash(text, m, d, q):
    if len(text) < m:
        return []
    h = pow(d, m - 1, q)
    t = 0
    for c in text[:m]:
        t = (t * d + ord(c)) % q
    hashes = [t]
    for s in range(len(text) - m):
        t = (d * (t - ord(text[s]) * h) + ord(text[s + m])) % q
        hashes.append(t)
    return hashes
