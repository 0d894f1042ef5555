# verdict: wrong-answer
# note: A repeated root is used once only, but it gives a factor each time it occurs.
def root_polynomial_exact(roots):
    p = [1]
    for r in set(roots):
        p = [lower - r * same for lower, same in zip([0] + p, p + [0])]
    return p
