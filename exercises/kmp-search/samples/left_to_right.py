# verdict: too-slow
# note: Starting again at every shift takes up to m comparisons each time.
def kmp_search(text, pattern):
    shifts = []
    m = len(pattern)
    for s in range(len(text) - m + 1):
        j = 0
        while j < m and text[s + j] == pattern[j]:
            j += 1
        if j == m:
            shifts.append(s)
    return shifts
