# verdict: passed
def naive_search(text, pattern):
    n, m = len(text), len(pattern)
    return [s for s in range(n - m + 1) if text[s:s + m] == pattern]
