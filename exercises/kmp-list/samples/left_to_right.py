# verdict: too-many-operations
# note: Starting again at every shift takes up to m comparisons each time.
def kmp_list(text, pattern, equal):
    m = len(pattern)
    return [s for s in range(len(text) - m + 1)
            if all(equal(text[s + j], pattern[j]) for j in range(m))]
