# verdict: wrong-answer
# note: These answers fix a distance when the vertex is first pushed, but a shorter path may turn up before it is popped.
import heapq
import math


def dijkstra(n, edges, source):
    out = [[] for _ in range(n)]
    for u, v, w in edges:
        out[u].append((v, w))
    dist, parent = [math.inf] * n, [-1] * n
    dist[source] = 0
    heap = [(0, source)]
    while heap:
        d, u = heapq.heappop(heap)
        if d > dist[u]:
            continue
        for v, w in out[u]:
            if dist[v] == math.inf:
                dist[v], parent[v] = d + w, u
                heapq.heappush(heap, (d + w, v))
    return dist, parent
