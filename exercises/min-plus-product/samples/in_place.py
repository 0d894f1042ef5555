# verdict: wrong-answer
# note: These answers overwrite a while it is still being read; fill a new matrix.
def min_plus_product(a, b):
    n = len(a)
    c = a
    for i in range(n):
        for j in range(n):
            for k in range(n):
                c[i][j] = min(c[i][j], a[i][k] + b[k][j])
    return c
