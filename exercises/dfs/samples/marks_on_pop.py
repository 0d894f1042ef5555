# verdict: passed
def dfs(n, edges):
    out = {}
    for u, v, _ in edges:
        out.setdefault(u, []).append(v)
    discovered, finished = {}, {}
    stack = [("enter", v) for v in reversed(range(n))]
    while stack:
        action, u = stack.pop()
        now = len(discovered) + len(finished) + 1
        if action == "leave":
            finished[u] = now
        elif u not in discovered:
            discovered[u] = now
            stack.append(("leave", u))
            stack.extend(("enter", v) for v in reversed(out.get(u, [])))
    return [discovered[v] for v in range(n)], [finished[v] for v in range(n)]
