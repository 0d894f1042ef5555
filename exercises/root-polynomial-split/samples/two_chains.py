# verdict: too-many-operations
# note: Each half is still built one factor at a time, which costs about d²/4 in all; split the halves again, down to single factors.
from functools import reduce


def root_polynomial_split(factors, multiply):
    if len(factors) == 1:
        return factors[0]
    middle = len(factors) // 2
    return multiply(reduce(multiply, factors[:middle]), reduce(multiply, factors[middle:]))
