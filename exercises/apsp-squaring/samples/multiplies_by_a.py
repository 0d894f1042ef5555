# verdict: wrong-answer
# note: These answers multiply by a, which adds one edge; to double the edges, multiply the power by itself.
def apsp_squaring(n, a, multiply):
    d, covered = a, 1
    while covered < n - 1:
        d = multiply(d, a)
        covered *= 2
    return d
