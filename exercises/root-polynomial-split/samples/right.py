# verdict: passed
def root_polynomial_split(factors, multiply):
    if len(factors) == 1:
        return factors[0]
    middle = len(factors) // 2
    left = root_polynomial_split(factors[:middle], multiply)
    return multiply(left, root_polynomial_split(factors[middle:], multiply))
