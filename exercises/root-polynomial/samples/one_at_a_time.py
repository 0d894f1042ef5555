# verdict: too-slow
# note: Multiplying in one factor at a time takes n²/2 steps; multiply halves with a transform instead.
MOD = 998244353


def root_polynomial(roots):
    p = [1]
    for r in roots:
        p = [(lower - r * same) % MOD for lower, same in zip([0] + p, p + [0])]
    return p
