# verdict: passed
def horner(digits, d, q):
    return sum(digit * pow(d, i, q) for i, digit in enumerate(reversed(digits))) % q
