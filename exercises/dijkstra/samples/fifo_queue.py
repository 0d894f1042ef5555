# verdict: too-slow
# note: A first-in, first-out queue expands a vertex again after every improvement; take the nearest vertex first.
import math
from collections import deque


def dijkstra(n, edges, source):
    out = [[] for _ in range(n)]
    for u, v, w in edges:
        out[u].append((v, w))
    dist, parent = [math.inf] * n, [-1] * n
    dist[source] = 0
    queue = deque([(0, source)])
    while queue:
        d, u = queue.popleft()
        if d > dist[u]:
            continue
        for v, w in out[u]:
            if d + w < dist[v]:
                dist[v], parent[v] = d + w, u
                queue.append((d + w, v))
    return dist, parent
