# verdict: too-slow
# note: The set of unseen vertices is copied for every ring.
import math


def bfs(n, edges, source):
    out = {v: set() for v in range(n)}
    for u, v, _ in edges:
        out[u].add(v)
    dist = [math.inf] * n
    unseen, ring, steps = set(range(n)), {source}, 0
    while ring:
        unseen = unseen - ring
        for v in ring:
            dist[v] = steps
        ring = {v for u in ring for v in out[u] if v in unseen}
        steps += 1
    return dist
