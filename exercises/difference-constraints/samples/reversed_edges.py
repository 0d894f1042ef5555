# verdict: wrong-answer
# note: These answers meet x[i] - x[j] <= w, which is each constraint the wrong way round.
def difference_constraints(n, constraints):
    x = [0] * n
    for _ in range(n):
        changed = False
        for j, i, w in constraints:
            if x[j] - x[i] > w:
                x[j] = x[i] + w
                changed = True
        if not changed:
            return x
    return None
