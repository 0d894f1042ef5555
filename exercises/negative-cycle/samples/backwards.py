# verdict: wrong-answer
# note: These answers list the cycle backwards.
def negative_cycle(n, edges):
    dist, via = [0] * n, [-1] * n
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
    return cycle
