# verdict: passed
from bisect import bisect_left


def increasing(values, length):
    tails, ends, before = [], [], []
    for i, value in enumerate(values):
        k = bisect_left(tails, value)
        before.append(ends[k - 1] if k else -1)
        tails[k:k + 1] = [value]
        ends[k:k + 1] = [i]
        if len(ends) == length:
            chain = []
            while i >= 0:
                chain.append(i)
                i = before[i]
            return chain[::-1]
    return []


def monotone_subsequence(values, n):
    return increasing(values, n + 1) or increasing([-v for v in values], n + 1)
