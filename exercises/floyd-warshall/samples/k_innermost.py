# verdict: wrong-answer
# note: These answers come from looping over the inner vertex innermost; that loop must be the outermost.
def floyd_warshall(a, k):
    n = len(a)
    for u in range(n):
        for v in range(n):
            for t in range(k):
                a[u][v] = min(a[u][v], a[u][t] + a[t][v])
    return a
