# verdict: wrong-answer
# note: These answers give up one pass too early: n - 1 passes may all change something, and only the next one tells.
def difference_constraints(n, constraints):
    x = [0] * n
    for _ in range(max(1, n - 1)):
        changed = False
        for i, j, w in constraints:
            if x[j] - x[i] > w:
                x[j] = x[i] + w
                changed = True
        if not changed:
            return x
    return None
