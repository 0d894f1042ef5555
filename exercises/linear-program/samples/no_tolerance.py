# verdict: wrong-answer
# note: Rounding leaves numbers like 1e-16 where there should be 0, so floats cannot be compared with 0 exactly.
def simplex(a, b, c):
    """Maximise c·x with a·x <= b and x >= 0. Variable -1 is the artificial one."""
    m, n = len(b), len(c)
    rows = [a[i] + [-1, b[i]] for i in range(m)]
    rows += [[-v for v in c] + [0, 0], [0] * n + [1, 0]]
    basic, other = list(range(n, n + m)), list(range(n)) + [-1]

    def pivot(r, s):
        scale = 1 / rows[r][s]
        rows[r] = [v * scale for v in rows[r]]
        rows[r][s] = scale
        for i, row in enumerate(rows):
            if i != r:
                factor, row[s] = row[s], 0
                rows[i] = [v - factor * w for v, w in zip(row, rows[r])]
        basic[r], other[s] = other[s], basic[r]

    def climb(goal):
        for _ in range(1000):
            columns = [j for j in range(n + 1) if other[j] >= 0 and rows[goal][j] < 0]
            if not columns:
                return True
            s = min(columns, key=lambda j: other[j])
            ratios = {i: rows[i][-1] / rows[i][s] for i in range(m) if rows[i][s] > 0}
            if not ratios:
                return False
            least = min(ratios.values())
            pivot(min((i for i in ratios if ratios[i] == least), key=lambda i: basic[i]), s)

    if min(b) < 0:
        pivot(b.index(min(b)), n)
        climb(m + 1)
        if rows[m + 1][-1] < 0:
            return "infeasible", []
    if not climb(m):
        return "unbounded", []
    return "optimal", [rows[basic.index(j)][-1] if j in basic else 0.0 for j in range(n)]


def linear_program(a, b, c):
    status, y = simplex([row + [-v for v in row] for row in a], b, c + [-v for v in c])
    return status, [plus - minus for plus, minus in zip(y, y[len(c):])]
