# verdict: passed
def difference_constraints(n, constraints):
    x = [0] * n
    for _ in range(n):
        changed = False
        for i, j, w in constraints:
            if x[j] - x[i] > w:
                x[j] = x[i] + w
                changed = True
        if not changed:
            return x
    return None
