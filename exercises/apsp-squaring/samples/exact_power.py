# verdict: passed
def apsp_squaring(n, a, multiply):
    d, exponent = a, n
    while exponent:
        if exponent % 2:
            d = multiply(d, a)
        a = multiply(a, a)
        exponent //= 2
    return d
