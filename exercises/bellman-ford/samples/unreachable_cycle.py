# verdict: wrong-answer
# note: These answers report a negative cycle that the source cannot reach.
import math


def bellman_ford(n, edges, source):
    dist = [10**18] * n
    dist[source] = 0
    for _ in range(n - 1):
        for u, v, w in edges:
            if dist[u] + w < dist[v]:
                dist[v] = dist[u] + w
    if any(dist[u] + w < dist[v] for u, v, w in edges):
        return None
    return [d if d < 10**17 else math.inf for d in dist]
