# verdict: wrong-answer
# note: These answers also pass through vertex k; the first k vertices are 0..k-1.
def floyd_warshall(a, k):
    n = len(a)
    for t in range(min(k + 1, n)):
        for u in range(n):
            for v in range(n):
                a[u][v] = min(a[u][v], a[u][t] + a[t][v])
    return a
