# verdict: too-slow
# note: Floyd-Warshall takes V³ steps however few the edges are.
import math


def apsp_dijkstra(n, edges):
    d = [[0 if u == v else math.inf for v in range(n)] for u in range(n)]
    for u, v, w in edges:
        d[u][v] = min(d[u][v], w)
    for k in range(n):
        for u in range(n):
            first = d[u][k]
            if first != math.inf:
                d[u] = [min(old, first + rest) for old, rest in zip(d[u], d[k])]
    return d
