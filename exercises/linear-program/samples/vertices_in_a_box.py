# verdict: passed
from itertools import combinations


def dot(row, x):
    return sum(v * w for v, w in zip(row, x))


def meet(rows):
    """Return the one point on all these planes, or None."""
    rows = list(rows)
    n = len(rows)
    for j in range(n):
        best = max(range(j, n), key=lambda i: abs(rows[i][j]))
        if abs(rows[best][j]) < 1e-9:
            return None
        rows[j], rows[best] = rows[best], rows[j]
        rows[j] = [v / rows[j][j] for v in rows[j]]
        for i in range(n):
            if i != j:
                rows[i] = [v - rows[i][j] * w for v, w in zip(rows[i], rows[j])]
    return [row[n] for row in rows]


def best_vertex(a, b, c, box):
    n = len(c)
    rows = [row + [limit] for row, limit in zip(a, b)]
    rows += [[sign * (i == j) for i in range(n)] + [box] for j in range(n) for sign in (1, -1)]
    points = filter(None, map(meet, combinations(rows, n)))
    feasible = [x for x in points if all(dot(row, x) <= row[n] + 1e-7 for row in rows)]
    return max(feasible, key=lambda x: dot(c, x), default=None)


def linear_program(a, b, c):
    x = best_vertex(a, b, c, 1e6)
    if x is None:
        return "infeasible", []
    if dot(c, best_vertex(a, b, c, 2e6)) > dot(c, x) + 1e-3:
        return "unbounded", []
    return "optimal", x
