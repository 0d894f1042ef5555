# verdict: wrong-answer
# note: A floating-point transform keeps about 16 digits, and these products have 18 or more; transform modulo the prime instead.
import cmath

MOD = 998244353


def fft(a, sign):
    n = len(a)
    if n == 1:
        return a
    even, odd = fft(a[0::2], sign), fft(a[1::2], sign)
    odd = [cmath.exp(sign * 2j * cmath.pi * k / n) * y for k, y in enumerate(odd)]
    return [x + y for x, y in zip(even, odd)] + [x - y for x, y in zip(even, odd)]


def poly_multiply(a, b):
    length = len(a) + len(b) - 1
    size = 1 << (length - 1).bit_length()
    fa, fb = fft(a + [0] * (size - len(a)), 1), fft(b + [0] * (size - len(b)), 1)
    product = fft([x * y for x, y in zip(fa, fb)], -1)
    return [round(c.real / size) % MOD for c in product[:length]]
