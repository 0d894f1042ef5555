# verdict: passed
MOD = 998244353


def transform(a, root):
    n = len(a)
    j = 0
    for i in range(1, n):
        bit = n >> 1
        while j & bit:
            j ^= bit
            bit >>= 1
        j ^= bit
        if i < j:
            a[i], a[j] = a[j], a[i]
    half = 1
    while half < n:
        step = pow(root, (MOD - 1) // (2 * half), MOD)
        for start in range(0, n, 2 * half):
            w = 1
            for i in range(start, start + half):
                x, y = a[i], a[i + half] * w % MOD
                a[i], a[i + half] = (x + y) % MOD, (x - y) % MOD
                w = w * step % MOD
        half *= 2
    return a


def poly_multiply(a, b):
    length = len(a) + len(b) - 1
    if min(len(a), len(b)) <= 32:
        product = [0] * length
        for i, x in enumerate(a):
            for j, y in enumerate(b):
                product[i + j] += x * y
        return [c % MOD for c in product]
    size = 1
    while size < length:
        size *= 2
    fa = transform(a + [0] * (size - len(a)), 3)
    fb = transform(b + [0] * (size - len(b)), 3)
    product = transform([x * y % MOD for x, y in zip(fa, fb)], pow(3, MOD - 2, MOD))
    scale = pow(size, MOD - 2, MOD)
    return [c * scale % MOD for c in product[:length]]
