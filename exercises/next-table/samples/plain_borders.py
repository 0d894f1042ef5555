# verdict: wrong-answer
# note: These are the plain borders plus 1, but NEXT(j) must also skip every i with P[i] = P[j].
def next_table(pattern):
    border = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        while k and pattern[k] != pattern[q]:
            k = border[k - 1]
        if pattern[k] == pattern[q]:
            k += 1
        border[q] = k
    return [0] + [k + 1 for k in border]
