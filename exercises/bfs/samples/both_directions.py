# verdict: wrong-answer
# note: These answers follow edges backwards too, but the graph is directed.
import math
from collections import deque


def bfs(n, edges, source):
    out = [[] for _ in range(n)]
    for u, v, _ in edges:
        out[u].append(v)
        out[v].append(u)
    dist = [math.inf] * n
    dist[source] = 0
    queue = deque([source])
    while queue:
        u = queue.popleft()
        for v in out[u]:
            if dist[v] == math.inf:
                dist[v] = dist[u] + 1
                queue.append(v)
    return dist
