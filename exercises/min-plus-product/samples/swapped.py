# verdict: wrong-answer
# note: These answers are the product of b and a, in that order.
import math


def min_plus_product(a, b):
    n = len(a)
    c = [[math.inf] * n for _ in range(n)]
    for i in range(n):
        for j in range(n):
            for k in range(n):
                c[i][j] = min(c[i][j], b[i][k] + a[k][j])
    return c
