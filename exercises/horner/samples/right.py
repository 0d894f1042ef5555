# verdict: passed
def horner(digits, d, q):
    value = 0
    for digit in digits:
        value = (value * d + digit) % q
    return value
