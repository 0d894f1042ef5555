# verdict: wrong-answer
# note: When a round has an odd number of factors, the last one has no partner and is lost; carry it into the next round.
def root_polynomial_split(factors, multiply):
    while len(factors) > 1:
        products = [multiply(a, b) for a, b in zip(factors[0::2], factors[1::2])]
        factors = products
    return factors[0]
