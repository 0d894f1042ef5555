# verdict: wrong-answer
# note: These are the answers of multiplying the divisors. Where they share a factor, their least common multiple is smaller.
def inclusion_exclusion(limit, divisors):
    total = 0
    for mask in range(1 << len(divisors)):
        multiple, sign = 1, 1
        for i, d in enumerate(divisors):
            if mask >> i & 1:
                multiple *= d
                sign = -sign
        total += sign * (limit // multiple)
    return total
