# verdict: passed
def apsp_squaring(n, a, multiply):
    covered = 1
    while covered < n - 1:
        a = multiply(a, a)
        covered *= 2
    return a
