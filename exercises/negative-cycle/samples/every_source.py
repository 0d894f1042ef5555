# verdict: too-slow
# note: Running Bellman-Ford from every vertex takes V times too long; start all distances at 0 and run it once.
import math


def negative_cycle(n, edges):
    for source in range(n):
        cycle = cycle_from(n, edges, source)
        if cycle:
            return cycle
    return None


def cycle_from(n, edges, source):
    dist, via = [math.inf] * n, [-1] * n
    dist[source] = 0
    for _ in range(n):
        last = -1
        for i, (u, v, w) in enumerate(edges):
            if dist[u] + w < dist[v]:
                dist[v], via[v], last = dist[u] + w, i, v
        if last < 0:
            return None
    for _ in range(n):
        last = edges[via[last]][0]
    cycle, seen = [], set()
    while last not in seen:
        seen.add(last)
        cycle.append(via[last])
        last = edges[via[last]][0]
    return cycle[::-1]
