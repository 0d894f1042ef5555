# verdict: too-slow
# note: Reducing only at the end lets the value grow to m digits, so each step takes longer than the last.
def horner(digits, d, q):
    value = 0
    for digit in digits:
        value = value * d + digit
    return value % q
