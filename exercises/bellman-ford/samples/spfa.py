# verdict: passed
import math
from collections import deque


def bellman_ford(n, edges, source):
    out = [[] for _ in range(n)]
    for u, v, w in edges:
        out[u].append((v, w))
    dist, rounds, queued = [math.inf] * n, [0] * n, [False] * n
    dist[source] = 0
    queue = deque([source])
    while queue:
        u = queue.popleft()
        queued[u] = False
        rounds[u] += 1
        if rounds[u] > n:
            return None
        for v, w in out[u]:
            if dist[u] + w < dist[v]:
                dist[v] = dist[u] + w
                if not queued[v]:
                    queued[v] = True
                    queue.append(v)
    return dist
