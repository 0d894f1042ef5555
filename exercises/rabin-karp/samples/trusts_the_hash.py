# verdict: wrong-answer
# note: Every hit is reported as a match, but different windows can share a hash: compare the characters.
def rabin_karp(text, pattern, d, q):
    n, m = len(text), len(pattern)
    shifts, spurious = [], []
    if n < m:
        return shifts, spurious
    h = pow(d, m - 1, q)
    p = t = 0
    for i in range(m):
        p = (p * d + ord(pattern[i])) % q
        t = (t * d + ord(text[i])) % q
    for s in range(n - m + 1):
        if t == p:
            shifts.append(s)
        if s + m < n:
            t = (d * (t - ord(text[s]) * h) + ord(text[s + m])) % q
    return shifts, spurious
