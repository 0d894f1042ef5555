# verdict: too-slow
# note: Multiplying every pair of terms takes about d² steps; use the number-theoretic transform.
MOD = 998244353


def poly_multiply(a, b):
    product = [0] * (len(a) + len(b) - 1)
    for i, x in enumerate(a):
        for j, y in enumerate(b):
            product[i + j] += x * y
    return [c % MOD for c in product]
