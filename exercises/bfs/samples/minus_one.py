# verdict: wrong-answer
# note: These answers give -1 for a vertex out of reach; its distance is infinity.
from collections import deque


def bfs(n, edges, source):
    out = [[] for _ in range(n)]
    for u, v, _ in edges:
        out[u].append(v)
    dist = [-1] * n
    dist[source] = 0
    queue = deque([source])
    while queue:
        u = queue.popleft()
        for v in out[u]:
            if dist[v] == -1:
                dist[v] = dist[u] + 1
                queue.append(v)
    return dist
