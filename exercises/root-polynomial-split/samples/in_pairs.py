# verdict: passed
def root_polynomial_split(factors, multiply):
    while len(factors) > 1:
        products = [multiply(a, b) for a, b in zip(factors[0::2], factors[1::2])]
        if len(factors) % 2 == 1:
            products.append(factors[-1])
        factors = products
    return factors[0]
