# verdict: wrong-answer
# note: These answers pass through every vertex, not just the first k.
def floyd_warshall(a, k):
    n = len(a)
    for t in range(n):
        for u in range(n):
            for v in range(n):
                a[u][v] = min(a[u][v], a[u][t] + a[t][v])
    return a
