# verdict: too-slow
# note: Trying every length compares up to m characters for each of m lengths.
def suffix_function(pattern, x):
    k = min(len(pattern), len(x))
    while not x.endswith(pattern[:k]):
        k -= 1
    return k
