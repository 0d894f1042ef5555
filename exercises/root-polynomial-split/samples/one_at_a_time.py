# verdict: too-many-operations
# note: Multiplying in one factor at a time costs about d²/2; multiply products of about equal degree.
from functools import reduce


def root_polynomial_split(factors, multiply):
    return reduce(multiply, factors)
