# verdict: too-slow
# note: Python multiplies big integers by Karatsuba's method, in about d^1.58 steps; the bound needs the number-theoretic transform.
MOD = 998244353


def pack(p):
    return int.from_bytes(b"".join(c.to_bytes(10, "little") for c in p), "little")


def poly_multiply(a, b):
    length = len(a) + len(b) - 1
    packed = (pack(a) * pack(b)).to_bytes(10 * length, "little")
    return [int.from_bytes(packed[10 * i:10 * i + 10], "little") % MOD for i in range(length)]
