# verdict: passed
P = 998244353


def selections(n, k, ordered, repeats):
    ways = 1
    for i in range(k):
        if ordered:
            ways = ways * (n if repeats else n - i) % P
        else:
            ways = ways * (n + i if repeats else n - i) * pow(i + 1, -1, P) % P
    return ways
