# verdict: wrong-answer
# note: These are the answers of a search that drops the whole partial match on a mismatch, but its end may be the start of an occurrence.
def kmp_search(text, pattern):
    border = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        while k and pattern[k] != pattern[q]:
            k = border[k - 1]
        if pattern[k] == pattern[q]:
            k += 1
        border[q] = k
    shifts = []
    q = 0
    for i, c in enumerate(text):
        if pattern[q] != c:
            q = 0
        if pattern[q] == c:
            q += 1
        if q == len(pattern):
            shifts.append(i + 1 - q)
            q = border[q - 1]
    return shifts
