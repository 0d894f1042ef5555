# verdict: wrong-answer
# note: These answers remember only the parent vertex, and then pick the wrong one of several parallel edges.
def negative_cycle(n, edges):
    dist, via = [0] * n, [-1] * n
    for _ in range(n):
        last = -1
        for u, v, w in edges:
            if dist[u] + w < dist[v]:
                dist[v], via[v], last = dist[u] + w, u, v
        if last < 0:
            return None
    for _ in range(n):
        last = via[last]
    cycle, seen = [], set()
    while last not in seen:
        seen.add(last)
        cycle.append((via[last], last))
        last = via[last]
    position = {(u, v): i for i, (u, v, _) in enumerate(edges)}
    return [position[pair] for pair in reversed(cycle)]
