# verdict: too-slow
# note: A first-in, first-out queue expands a vertex again after every improvement; take the nearest vertex first.
import math
from collections import deque


def apsp_dijkstra(n, edges):
    out = [[] for _ in range(n)]
    for u, v, w in edges:
        out[u].append((v, w))
    return [distances(out, source) for source in range(n)]


def distances(out, source):
    dist = [math.inf] * len(out)
    dist[source] = 0
    queue = deque([(0, source)])
    while queue:
        d, u = queue.popleft()
        if d > dist[u]:
            continue
        for v, w in out[u]:
            if d + w < dist[v]:
                dist[v] = d + w
                queue.append((d + w, v))
    return dist
