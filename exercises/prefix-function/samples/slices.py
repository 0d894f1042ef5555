# verdict: too-slow
# note: Comparing two slices looks like one step, but takes as many as they are long.
def prefix_function(pattern):
    border = [0] * len(pattern)
    for q in range(1, len(pattern)):
        k = border[q - 1] + 1
        while k and pattern[:k] != pattern[q + 1 - k:q + 1]:
            k -= 1
        border[q] = k
    return border
