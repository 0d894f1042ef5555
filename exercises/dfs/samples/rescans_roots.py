# verdict: too-slow
# note: The hunt for the next root starts at vertex 0 each time; carry on from the last root.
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

    while 0 in discovered:
        visit(discovered.index(0))
    return discovered, finished
