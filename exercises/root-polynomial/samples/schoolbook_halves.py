# verdict: too-slow
# note: Halving alone does not help: with schoolbook products, the last one takes n²/4 steps by itself.
MOD = 998244353


def root_polynomial(roots):
    if not roots:
        return [1]
    if len(roots) == 1:
        return [-roots[0] % MOD, 1]
    middle = len(roots) // 2
    return multiply(root_polynomial(roots[:middle]), root_polynomial(roots[middle:]))


def multiply(a, b):
    product = [0] * (len(a) + len(b) - 1)
    for i, x in enumerate(a):
        for j, y in enumerate(b):
            product[i + j] += x * y
    return [c % MOD for c in product]
