# verdict: too-slow
# note: Bellman-Ford runs once for each pair, though one run gives a whole row.
import math


def apsp_bellman_ford(n, edges):
    if any(bellman_ford(n, edges, source) is None for source in range(n)):
        return None
    return [[bellman_ford(n, edges, u)[v] for v in range(n)] for u in range(n)]


def bellman_ford(n, edges, source):
    dist = [math.inf] * n
    dist[source] = 0
    for _ in range(n - 1):
        for u, v, w in edges:
            if dist[u] + w < dist[v]:
                dist[v] = dist[u] + w
    if any(dist[u] + w < dist[v] for u, v, w in edges):
        return None
    return dist
