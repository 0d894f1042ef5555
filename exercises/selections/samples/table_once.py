# verdict: passed
P = 998244353
SIZE = 2_000_001
FACTORIAL = [1] * SIZE
for i in range(1, SIZE):
    FACTORIAL[i] = FACTORIAL[i - 1] * i % P


def selections(n, k, ordered, repeats):
    if k == 0:
        return 1
    if ordered and repeats:
        return pow(n, k, P)
    if repeats:
        n += k - 1
    if k > n:
        return 0
    below = FACTORIAL[n - k] * (1 if ordered else FACTORIAL[k])
    return FACTORIAL[n] * pow(below, -1, P) % P
