# verdict: wrong-answer
# note: The lightest cut may cross several edges of a heaviest spanning tree, so removing one of them at a time can miss it.
def min_cut(n, edges):
    def reach(links):
        seen = [0]
        for x in seen:
            seen += {u + v - x for u, v in links if x in (u, v)} - set(seen)
        return seen

    group = list(range(n))
    tree = []
    for u, v, _ in sorted(edges, key=lambda e: -e[2]):
        a, b = group[u], group[v]
        if a != b:
            tree.append((u, v))
            group = [a if g == b else g for g in group]
    if len(tree) < n - 1:
        return reach(tree)
    sides = [[v] for v in range(n)] + [reach(tree[:i] + tree[i + 1:]) for i in range(n - 1)]
    return min(sides, key=lambda side: sum(w for u, v, w in edges if (u in side) != (v in side)))
