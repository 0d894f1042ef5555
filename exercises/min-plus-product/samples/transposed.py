# verdict: wrong-answer
# note: These answers read b by rows, as b[j][k]; the product needs b[k][j].
import math


def min_plus_product(a, b):
    n = len(a)
    c = [[math.inf] * n for _ in range(n)]
    for i in range(n):
        for j in range(n):
            for k in range(n):
                c[i][j] = min(c[i][j], a[i][k] + b[j][k])
    return c
