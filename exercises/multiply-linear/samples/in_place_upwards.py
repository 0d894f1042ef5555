# verdict: wrong-answer
# note: Updating in place from the low end reads a coefficient that has already been overwritten; go from the top down.
MOD = 998244353


def multiply_linear(p, b0, b1):
    p.append(0)
    p[0] = p[0] * b0 % MOD
    for i in range(1, len(p)):
        p[i] = (p[i] * b0 + p[i - 1] * b1) % MOD
    return p
