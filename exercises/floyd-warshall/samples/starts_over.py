# verdict: too-slow
# note: Starting again from the weights for each round takes n⁴ steps; each round can build on the one before.
def floyd_warshall(a, k):
    n = len(a)
    for rounds in range(k + 1):
        d = [row[:] for row in a]
        for via in range(rounds):
            for u in range(n):
                for v in range(n):
                    if d[u][via] + d[via][v] < d[u][v]:
                        d[u][v] = d[u][via] + d[via][v]
    return d
