# verdict: wrong-answer
# note: These are the answers of cutting off the lightest single vertex. Both sides of the lightest cut may hold several.
def min_cut(n, edges):
    degree = [0] * n
    for u, v, w in edges:
        if u != v:
            degree[u] += w
            degree[v] += w
    return [degree.index(min(degree))]
