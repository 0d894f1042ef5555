from bisect import bisect_left


def lis(values: list[int]) -> list[int]:
    ends: list[int] = []  # ends[k] is the least value that ends a subsequence of k + 1
    ranks = []
    for value in values:
        k = bisect_left(ends, value)
        ends[k:k + 1] = [value]
        ranks.append(k)
    positions: list[int] = []
    for i in reversed(range(len(values))):
        if ranks[i] == len(ends) - 1 - len(positions):
            positions.append(i)
    return positions[::-1]
