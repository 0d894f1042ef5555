# verdict: wrong-answer
# note: These are the answers of never taking flow back. An early path can block better ones; search along reverse arcs too.
from collections import deque


def max_flow(n, edges, s, t):
    head, room = [], []
    arcs = [[] for _ in range(n)]
    for u, v, w in edges:
        arcs[u].append(len(head))
        head += [v, u]
        room += [w, 0]
    while True:
        via = {s: None}
        queue = deque([s])
        while queue:
            for arc in arcs[queue.popleft()]:
                if room[arc] > 0 and head[arc] not in via:
                    via[head[arc]] = arc
                    queue.append(head[arc])
        if t not in via:
            return room[1::2]
        path, v = [], t
        while v != s:
            path.append(via[v])
            v = head[via[v] ^ 1]
        amount = min(room[arc] for arc in path)
        for arc in path:
            room[arc] -= amount
            room[arc ^ 1] += amount
