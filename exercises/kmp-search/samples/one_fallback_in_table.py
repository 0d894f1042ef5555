# verdict: wrong-answer
# note: The prefix function falls back only once after a mismatch, so some of its borders are too long.
def kmp_search(text, pattern):
    border = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        if k and pattern[k] != pattern[q]:
            k = border[k - 1]
        if pattern[k] == pattern[q]:
            k += 1
        border[q] = k
    shifts = []
    q = 0
    for i, c in enumerate(text):
        while q and pattern[q] != c:
            q = border[q - 1]
        if pattern[q] == c:
            q += 1
        if q == len(pattern):
            shifts.append(i + 1 - q)
            q = border[q - 1]
    return shifts
