# verdict: too-slow
# note: Removing the first entry of a list moves all the others; use a deque.
import math


def bfs(n, edges, source):
    out = [[] for _ in range(n)]
    for u, v, _ in edges:
        out[u].append(v)
    dist = [math.inf] * n
    dist[source] = 0
    queue = [source]
    while queue:
        u = queue.pop(0)
        for v in out[u]:
            if dist[v] == math.inf:
                dist[v] = dist[u] + 1
                queue.append(v)
    return dist
