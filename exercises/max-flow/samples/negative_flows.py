# verdict: wrong-answer
# note: These are the answers of reporting the net flow between two vertices for every edge that joins them. Share it out, and give opposite edges 0.
def max_flow(n, edges, s, t):
    capacity = [[0] * n for _ in range(n)]
    flow = [[0] * n for _ in range(n)]
    for u, v, w in edges:
        capacity[u][v] += w
    while True:
        paths = {s: []}
        queue = [s]
        for u in queue:
            for v in range(n):
                if capacity[u][v] - flow[u][v] > 0 and v not in paths:
                    paths[v] = paths[u] + [(u, v)]
                    queue.append(v)
        if t not in paths:
            break
        amount = min(capacity[u][v] - flow[u][v] for u, v in paths[t])
        for u, v in paths[t]:
            flow[u][v] += amount
            flow[v][u] -= amount
    return [flow[u][v] for u, v, _ in edges]
