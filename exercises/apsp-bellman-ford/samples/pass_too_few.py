# verdict: wrong-answer
# note: These answers come from one pass too few: a shortest path can have n - 1 edges.
import math


def apsp_bellman_ford(n, edges):
    rows = [bellman_ford(n, edges, source) for source in range(n)]
    return None if None in rows else rows


def bellman_ford(n, edges, source):
    dist = [math.inf] * n
    dist[source] = 0
    for _ in range(n - 2):
        for u, v, w in edges:
            if dist[u] + w < dist[v]:
                dist[v] = dist[u] + w
    if any(dist[u] + w < dist[v] for u, v, w in edges):
        return None
    return dist
