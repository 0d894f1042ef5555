# verdict: wrong-answer
# note: These answers start at variable 0 and ignore the constraints that it does not reach.
import math


def difference_constraints(n, constraints):
    x = [0] + [math.inf] * (n - 1)
    for _ in range(n):
        changed = False
        for i, j, w in constraints:
            if x[i] + w < x[j]:
                x[j] = x[i] + w
                changed = True
        if not changed:
            return [0 if value == math.inf else value for value in x]
    return None
