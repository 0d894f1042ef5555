# verdict: wrong-answer
# note: These answers update the matrix in place, so one round can add several edges to a path.
import math


def bounded_paths(a, m):
    n = len(a)
    d = [[0 if u == v else math.inf for v in range(n)] for u in range(n)]
    for _ in range(m):
        longer = d
        for u in range(n):
            for k in range(n):
                for v in range(n):
                    if d[u][k] + a[k][v] < longer[u][v]:
                        longer[u][v] = d[u][k] + a[k][v]
        d = longer
    return d
