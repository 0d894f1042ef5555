# verdict: wrong-answer
# note: A printable character stands in for position m+1, but the pattern may hold that character too.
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
    pattern += "$"
    table = [0] * (m + 1)
    for j in range(1, m + 1):
        k = border[j - 1]
        if pattern[k] == pattern[j]:
            table[j] = table[k]
        else:
            table[j] = k + 1
    return table
