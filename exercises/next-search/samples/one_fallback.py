# verdict: wrong-answer
# note: These are the answers of a search that follows NEXT once after a mismatch, but the character must be compared again there.
def next_search(text, pattern, table):
    m = len(pattern)
    shifts = []
    j = 1
    for i, c in enumerate(text):
        if j > 0 and pattern[j - 1] != c:
            j = table[j - 1]
        j += 1
        if j == m + 1:
            shifts.append(i + 1 - m)
            j = table[m]
    return shifts
