# verdict: too-slow
# note: Joining two lists copies the whole product each time; append to it instead.
MOD = 998244353


def multiply_linear(p, b0, b1):
    product = []
    for same, lower in zip(p + [0], [0] + p):
        product = product + [(same * b0 + lower * b1) % MOD]
    return product
