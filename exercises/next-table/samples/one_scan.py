# verdict: wrong-answer
# note: These are the answers of the one-scan shortcut, which starts afresh after each difference and so misses a border that begins inside the stretch just matched.
def next_table(pattern):
    m = len(pattern)
    table = [0] * (m + 1)
    j = 1
    while j <= m:
        i = 0
        while j + i < m and pattern[j + i] == pattern[i]:
            table[j + i] = 0 if pattern[j + i] == pattern[0] else 1
            i += 1
        table[j + i] = i + 1
        j += i + 1
    return table
