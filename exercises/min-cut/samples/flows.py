# verdict: passed
def separate(n, edges, t):
    """Return the weight and the side of 0 of a lightest cut between 0 and t."""
    room = [[0] * n for _ in range(n)]
    for u, v, w in edges:
        room[u][v] += w
        room[v][u] += w
    value = 0
    while True:
        paths = {0: []}
        queue = [0]
        for u in queue:
            for v in range(n):
                if room[u][v] > 0 and v not in paths:
                    paths[v] = paths[u] + [(u, v)]
                    queue.append(v)
        if t not in paths:
            return value, queue
        amount = min(room[u][v] for u, v in paths[t])
        value += amount
        for u, v in paths[t]:
            room[u][v] -= amount
            room[v][u] += amount


def min_cut(n, edges):
    return min(separate(n, edges, t) for t in range(1, n))[1]
