# verdict: wrong-answer
# note: Every shift is 1 too large: positions count from 0.
def naive_search(text, pattern):
    n, m = len(text), len(pattern)
    return [s + 1 for s in range(n - m + 1) if text[s:s + m] == pattern]
