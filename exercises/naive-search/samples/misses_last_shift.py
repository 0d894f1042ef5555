# verdict: wrong-answer
# note: These are the answers of a loop that stops one short, but the pattern also fits at shift n − m.
def naive_search(text, pattern):
    n, m = len(text), len(pattern)
    return [s for s in range(n - m) if text[s:s + m] == pattern]
