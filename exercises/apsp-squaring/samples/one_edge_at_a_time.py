# verdict: too-many-operations
# note: Each product adds one edge to the paths; squaring doubles them.
def apsp_squaring(n, a, multiply):
    d = a
    for _ in range(n - 2):
        d = multiply(d, a)
    return d
