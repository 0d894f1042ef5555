# verdict: wrong-answer
# note: These are the answers of a search that jumps past each match, but matches may overlap.
def naive_search(text, pattern):
    shifts = []
    s = 0
    while s + len(pattern) <= len(text):
        if text[s:s + len(pattern)] == pattern:
            shifts.append(s)
            s += len(pattern)
        else:
            s += 1
    return shifts
