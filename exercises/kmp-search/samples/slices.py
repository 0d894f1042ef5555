# verdict: too-slow
# note: Comparing a slice at every shift looks like one step, but takes up to m.
def kmp_search(text, pattern):
    m = len(pattern)
    return [s for s in range(len(text) - m + 1) if text[s:s + m] == pattern]
