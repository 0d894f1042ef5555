# verdict: wrong-answer
# note: These answers change a parent on a tie, so edges of weight 0 send the parents round in a circle.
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
            if d + w < dist[v]:
                dist[v], parent[v] = d + w, u
                heapq.heappush(heap, (d + w, v))
            elif d + w == dist[v] and v != source:
                parent[v] = u
    return dist, parent
