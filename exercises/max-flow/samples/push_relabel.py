# verdict: passed
def max_flow(n, edges, s, t):
    flow = [0] * len(edges)
    arcs = [[] for _ in range(n)]
    for i, (u, v, _) in enumerate(edges):
        if u != v:
            arcs[u].append((v, i, 1))
            arcs[v].append((u, i, -1))
    height, excess = [0] * n, [0] * n
    height[s] = n
    active = []

    def room(i, way):
        return edges[i][2] - flow[i] if way == 1 else flow[i]

    def push(u, v, i, way, amount):
        if amount and not excess[v] and v not in (s, t):
            active.append(v)
        flow[i] += way * amount
        excess[u] -= amount
        excess[v] += amount

    for v, i, way in arcs[s]:
        push(s, v, i, way, room(i, way))
    for u in active:
        while excess[u]:
            for v, i, way in arcs[u]:
                if height[u] == height[v] + 1:
                    push(u, v, i, way, min(excess[u], room(i, way)))
            if excess[u]:
                height[u] = 1 + min(height[v] for v, i, way in arcs[u] if room(i, way))
    return flow
