# verdict: wrong-answer
# note: These are the values of the digits read backwards: the first digit is the highest.
def horner(digits, d, q):
    value = 0
    for digit in reversed(digits):
        value = (value * d + digit) % q
    return value
