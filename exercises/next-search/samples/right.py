# verdict: passed
def next_search(text, pattern, table):
    m = len(pattern)
    shifts = []
    j = 1
    for i, c in enumerate(text):
        while j > 0 and pattern[j - 1] != c:
            j = table[j - 1]
        j += 1
        if j == m + 1:
            shifts.append(i + 1 - m)
            j = table[m]
    return shifts
