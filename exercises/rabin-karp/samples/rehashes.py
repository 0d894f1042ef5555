# verdict: too-slow
# note: Hashing each window from nothing takes m steps, where rolling takes one.
def hash_of(window, d, q):
    value = 0
    for c in window:
        value = (value * d + ord(c)) % q
    return value


def rabin_karp(text, pattern, d, q):
    m = len(pattern)
    p = hash_of(pattern, d, q)
    shifts, spurious = [], []
    for s in range(len(text) - m + 1):
        if hash_of(text[s:s + m], d, q) == p:
            if text[s:s + m] == pattern:
                shifts.append(s)
            else:
                spurious.append(s)
    return shifts, spurious
