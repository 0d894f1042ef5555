# verdict: wrong-answer
# note: These are the answers of a search that takes the newest waiting vertex, as from a stack; breadth-first search takes the oldest.
import math
from collections import deque


def bfs(n, edges, source):
    out = [[] for _ in range(n)]
    for u, v, _ in edges:
        out[u].append(v)
    dist = [math.inf] * n
    dist[source] = 0
    queue = deque([source])
    while queue:
        u = queue.pop()
        for v in out[u]:
            if dist[v] == math.inf:
                dist[v] = dist[u] + 1
                queue.append(v)
    return dist
