# verdict: wrong-answer
# note: These are the coefficients of the product of x + r; the factor for a root r is x − r.
def root_polynomial_exact(roots):
    p = [1]
    for r in roots:
        p = [lower + r * same for lower, same in zip([0] + p, p + [0])]
    return p
