# verdict: wrong-answer
# note: These answers fix a distance when the vertex is first pushed, but a shorter path may turn up before it is popped.
import heapq
import math


def apsp_dijkstra(n, edges):
    out = [[] for _ in range(n)]
    for u, v, w in edges:
        out[u].append((v, w))
    return [distances(out, source) for source in range(n)]


def distances(out, source):
    dist = [math.inf] * len(out)
    dist[source] = 0
    heap = [(0, source)]
    while heap:
        d, u = heapq.heappop(heap)
        if d > dist[u]:
            continue
        for v, w in out[u]:
            if dist[v] == math.inf:
                dist[v] = d + w
                heapq.heappush(heap, (d + w, v))
    return dist
