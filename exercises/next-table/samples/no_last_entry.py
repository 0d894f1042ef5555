# verdict: wrong-answer
# note: The table stops at NEXT(m), but it needs NEXT(m+1) too, for resuming after a match.
def next_table(pattern):
    border = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        while k and pattern[k] != pattern[q]:
            k = border[k - 1]
        if pattern[k] == pattern[q]:
            k += 1
        border[q] = k
    m = len(pattern)
    table = [0] * (m + 1)
    for j in range(1, m + 1):
        k = border[j - 1]
        if j < m and pattern[k] == pattern[j]:
            table[j] = table[k]
        else:
            table[j] = k + 1
    return table[:m]
