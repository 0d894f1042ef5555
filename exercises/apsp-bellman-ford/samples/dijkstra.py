# verdict: wrong-answer
# note: These are the answers of Dijkstra's algorithm, which settles a vertex before a negative edge can improve it.
import heapq
import math


def apsp_bellman_ford(n, edges):
    if any(bellman_ford(n, edges, source) is None for source in range(n)):
        return None
    return [dijkstra(n, edges, source) for source in range(n)]


def dijkstra(n, edges, source):
    dist = [math.inf] * n
    heap = [(0, source)]
    while heap:
        d, u = heapq.heappop(heap)
        if dist[u] == math.inf:
            dist[u] = d
            for start, v, w in edges:
                if start == u:
                    heapq.heappush(heap, (d + w, v))
    return dist


def bellman_ford(n, edges, source):
    dist = [math.inf] * n
    dist[source] = 0
    for _ in range(n - 1):
        for u, v, w in edges:
            if dist[u] + w < dist[v]:
                dist[v] = dist[u] + w
    if any(dist[u] + w < dist[v] for u, v, w in edges):
        return None
    return dist
