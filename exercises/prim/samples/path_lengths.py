# verdict: wrong-answer
# note: These answers order edges by the length of the whole path, as Dijkstra's algorithm does; Prim's goes by the edge's own weight.
import heapq


def prim(n, edges):
    at = [[] for _ in range(n)]
    for i, (u, v, w) in enumerate(edges):
        at[u].append((w, i, v))
        at[v].append((w, i, u))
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
                    heapq.heappush(heap, (key + w, i, v))
    return forest
