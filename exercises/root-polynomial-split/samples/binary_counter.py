# verdict: passed
def root_polynomial_split(factors, multiply):
    stack = []
    for f in factors:
        d = 1
        while stack and stack[-1][0] == d:
            f, d = multiply(stack.pop()[1], f), 2 * d
        stack.append((d, f))
    p = stack[0][1]
    for _, f in stack[1:]:
        p = multiply(p, f)
    return p
