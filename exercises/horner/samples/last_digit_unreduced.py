# verdict: wrong-answer
# note: The last digit is added after the reduction, so the answer can be q or more.
def horner(digits, d, q):
    value = 0
    for digit in digits:
        value = value * d % q + digit
    return value
