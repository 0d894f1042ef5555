# verdict: passed
def dfs(n, edges):
    out = [[] for _ in range(n)]
    for u, v, _ in edges:
        out[u].append(v)
    discovered, finished = [0] * n, [0] * n
    clock = 0

    def visit(u):
        nonlocal clock
        clock += 1
        discovered[u] = clock
        for v in out[u]:
            if not discovered[v]:
                visit(v)
        clock += 1
        finished[u] = clock

    for root in range(n):
        if not discovered[root]:
            visit(root)
    return discovered, finished
