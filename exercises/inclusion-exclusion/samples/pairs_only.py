# verdict: wrong-answer
# note: These are the answers of stopping at pairs. Numbers with three or more of the divisors need correcting too.
from itertools import combinations
from math import lcm


def inclusion_exclusion(limit, divisors):
    singles = sum(limit // d for d in divisors)
    pairs = sum(limit // lcm(d, e) for d, e in combinations(divisors, 2))
    return limit - singles + pairs
