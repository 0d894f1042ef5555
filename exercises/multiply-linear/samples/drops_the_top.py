# verdict: wrong-answer
# note: The top term, b1 times the last coefficient, is missing; the product is one entry longer than p.
MOD = 998244353


def multiply_linear(p, b0, b1):
    product = [0] * (len(p) + 1)
    for i, c in enumerate(p):
        product[i] += c * b0
        product[i + 1] += c * b1
    return [c % MOD for c in product[:len(p)]]
