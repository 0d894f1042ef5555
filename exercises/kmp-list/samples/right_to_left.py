# verdict: too-many-operations
# note: Comparing from the right still takes up to m comparisons at every shift.
def kmp_list(text, pattern, equal):
    m = len(pattern)
    return [s for s in range(len(text) - m + 1)
            if all(equal(text[s + j], pattern[j]) for j in reversed(range(m)))]
