# verdict: wrong-answer
# note: These answers allow one edge even when m is 0.
def bounded_paths(a, m):
    n = len(a)
    d = a
    for _ in range(m - 1):
        longer = [row[:] for row in d]
        for u in range(n):
            for k in range(n):
                for v in range(n):
                    if d[u][k] + a[k][v] < longer[u][v]:
                        longer[u][v] = d[u][k] + a[k][v]
        d = longer
    return d
