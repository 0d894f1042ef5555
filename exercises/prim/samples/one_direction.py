# verdict: wrong-answer
# note: These answers follow each edge from its first vertex only, but edges are undirected.
import heapq


def prim(n, edges):
    at = [[] for _ in range(n)]
    for i, (u, v, w) in enumerate(edges):
        at[u].append((w, i, v))
    inside = [False] * n
    forest = []
    for root in range(n):
        heap = [(0, -1, root)]
        while heap:
            key, index, u = heapq.heappop(heap)
            if inside[u]:
                continue
            inside[u] = True
            if index >= 0:
                forest.append(index)
            for w, i, v in at[u]:
                if not inside[v]:
                    heapq.heappush(heap, (w, i, v))
    return forest
