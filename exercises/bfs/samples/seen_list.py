# verdict: too-slow
# note: Looking a vertex up in a list of those seen reads the whole list.
import math
from collections import deque


def bfs(n, edges, source):
    out = [[] for _ in range(n)]
    for u, v, _ in edges:
        out[u].append(v)
    dist = [math.inf] * n
    dist[source] = 0
    queue = deque([source])
    seen = [source]
    while queue:
        u = queue.popleft()
        for v in out[u]:
            if v not in seen:
                seen.append(v)
                dist[v] = dist[u] + 1
                queue.append(v)
    return dist
