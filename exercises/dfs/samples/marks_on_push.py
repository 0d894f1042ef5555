# verdict: wrong-answer
# note: These times come from marking a vertex when it is pushed, which keeps a deeper edge from discovering it first.
def dfs(n, edges):
    out = [[] for _ in range(n)]
    for u, v, _ in edges:
        out[u].append(v)
    discovered, finished = [0] * n, [0] * n
    seen = [False] * n
    clock = 0
    for root in range(n):
        if seen[root]:
            continue
        seen[root] = True
        stack = [(root, False)]
        while stack:
            u, done = stack.pop()
            clock += 1
            if done:
                finished[u] = clock
                continue
            discovered[u] = clock
            stack.append((u, True))
            for v in reversed(out[u]):
                if not seen[v]:
                    seen[v] = True
                    stack.append((v, False))
    return discovered, finished
