# verdict: passed
MOD = 998244353


def root_polynomial(roots):
    if not roots:
        return [1]
    if len(roots) == 1:
        return [-roots[0] % MOD, 1]
    middle = len(roots) // 2
    return multiply(root_polynomial(roots[:middle]), root_polynomial(roots[middle:]))


def pack(p):
    return int.from_bytes(b"".join(c.to_bytes(10, "little") for c in p), "little")


def multiply(a, b):
    length = len(a) + len(b) - 1
    packed = (pack(a) * pack(b)).to_bytes(10 * length, "little")
    return [int.from_bytes(packed[10 * i:10 * i + 10], "little") % MOD for i in range(length)]
