# verdict: wrong-answer
# note: These are the answers of returning the best ending of each length. Those need not form a subsequence; record predecessors and walk back.
from bisect import bisect_left


def increasing(values, length):
    tails, ends = [], []
    for i, value in enumerate(values):
        k = bisect_left(tails, value)
        tails[k:k + 1] = [value]
        ends[k:k + 1] = [i]
        if len(ends) == length:
            return ends
    return []


def monotone_subsequence(values, n):
    return increasing(values, n + 1) or increasing([-v for v in values], n + 1)
