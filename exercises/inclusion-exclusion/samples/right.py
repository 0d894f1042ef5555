# verdict: passed
from math import gcd


def inclusion_exclusion(limit, divisors):
    total = 0
    for mask in range(1 << len(divisors)):
        multiple, sign = 1, 1
        for i, d in enumerate(divisors):
            if mask >> i & 1:
                multiple = multiple * d // gcd(multiple, d)
                sign = -sign
        total += sign * (limit // multiple)
    return total
