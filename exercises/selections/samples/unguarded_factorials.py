# verdict: wrong-answer
# note: These are the answers of using (n−k)! although k > n. Without repeats there is then no way to pick.
P = 998244353


def factorial(n):
    product = 1
    for i in range(2, n + 1):
        product = product * i % P
    return product


def selections(n, k, ordered, repeats):
    if k == 0:
        return 1
    if ordered and repeats:
        return pow(n, k, P)
    if repeats:
        n += k - 1
    below = factorial(n - k) * (1 if ordered else factorial(k))
    return factorial(n) * pow(below, P - 2, P) % P
