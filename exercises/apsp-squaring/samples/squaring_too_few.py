# verdict: wrong-answer
# note: These answers stop one squaring early: the power must reach n - 1, so round the logarithm up.
def apsp_squaring(n, a, multiply):
    covered = 1
    while 2 * covered <= n - 1:
        a = multiply(a, a)
        covered *= 2
    return a
