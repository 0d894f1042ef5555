# verdict: passed
import heapq
import math


def apsp_bellman_ford(n, edges):
    height = [0] * n
    for _ in range(n):
        for u, v, w in edges:
            height[v] = min(height[v], height[u] + w)
    out = [[] for _ in range(n)]
    for u, v, w in edges:
        if w + height[u] < height[v]:
            return None
        out[u].append((v, w + height[u] - height[v]))
    rows = []
    for source in range(n):
        settled, heap = {}, [(0, source)]
        while heap:
            d, u = heapq.heappop(heap)
            if u not in settled:
                settled[u] = d
                for v, w in out[u]:
                    heapq.heappush(heap, (d + w, v))
        rows.append([settled.get(v, math.inf) - height[source] + height[v] for v in range(n)])
    return rows
