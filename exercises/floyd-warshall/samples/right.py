# verdict: passed
def floyd_warshall(a, k):
    n = len(a)
    for t in range(k):
        for u in range(n):
            for v in range(n):
                a[u][v] = min(a[u][v], a[u][t] + a[t][v])
    return a
