# verdict: passed
P = 998244353


def falling(n, k):
    product = 1
    for i in range(k):
        product = product * (n - i) % P
    return product


def choose(n, k):
    return falling(n, k) * pow(falling(k, k), P - 2, P) % P


def selections(n, k, ordered, repeats):
    if ordered:
        return pow(n, k, P) if repeats else falling(n, k)
    return choose(n + k - 1, k) if repeats else choose(n, k)
