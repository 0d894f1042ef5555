# verdict: wrong-answer
# note: Zeros at the top are trimmed, but the product always has len(p) + 1 entries.
MOD = 998244353


def multiply_linear(p, b0, b1):
    product = [0] * (len(p) + 1)
    for i, c in enumerate(p):
        product[i] += c * b0
        product[i + 1] += c * b1
    while len(product) > 1 and product[-1] == 0:
        product.pop()
    return [c % MOD for c in product]
