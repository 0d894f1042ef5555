# verdict: wrong-answer
# note: These answers come from finishing one row at a time; the loop over the inner vertex must be the outermost.
def floyd_warshall(a, k):
    n = len(a)
    for u in range(n):
        for t in range(k):
            for v in range(n):
                a[u][v] = min(a[u][v], a[u][t] + a[t][v])
    return a
