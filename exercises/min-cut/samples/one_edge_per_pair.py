# verdict: wrong-answer
# note: These are the answers of keeping one weight for each pair of vertices. Parallel edges add up.
def min_cut(n, edges):
    weight = [[0] * n for _ in range(n)]
    for u, v, w in edges:
        weight[u][v] = weight[v][u] = w
    members = {v: [v] for v in range(n)}
    cuts = []
    while len(members) > 1:
        pull = {v: 0 for v in members}
        last = None
        while pull:
            previous, last = last, max(pull, key=pull.get)
            cut = pull.pop(last)
            for v in pull:
                pull[v] += weight[last][v]
        cuts.append((cut, members[last]))
        members[previous] = members[previous] + members.pop(last)
        for v in members:
            weight[previous][v] += weight[last][v]
            weight[v][previous] = weight[previous][v]
    return min(cuts)[1]
