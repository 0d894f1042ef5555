# verdict: wrong-answer
# note: When P[i] = P[j] this takes the next shorter border unchecked, but that one may be followed by the same character too.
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
            table[j] = border[k - 1] + 1 if k else 0
        else:
            table[j] = k + 1
    return table
