# verdict: wrong-answer
# note: These are the answers of falling back once after a mismatch, but it takes a loop: the shorter border may not fit either.
def suffix_function(pattern, x):
    border = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        while k and pattern[k] != pattern[q]:
            k = border[k - 1]
        if pattern[k] == pattern[q]:
            k += 1
        border[q] = k
    q = 0
    for c in x:
        if q and (q == len(pattern) or pattern[q] != c):
            q = border[q - 1]
        if pattern[q] == c:
            q += 1
    return q
