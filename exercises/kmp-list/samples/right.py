# verdict: passed
def kmp_list(text, pattern, equal):
    border = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        while k and not equal(pattern[k], pattern[q]):
            k = border[k - 1]
        if equal(pattern[k], pattern[q]):
            k += 1
        border[q] = k
    shifts = []
    q = 0
    for i, item in enumerate(text):
        while q and not equal(pattern[q], item):
            q = border[q - 1]
        if equal(pattern[q], item):
            q += 1
        if q == len(pattern):
            shifts.append(i + 1 - q)
            q = border[q - 1]
    return shifts
