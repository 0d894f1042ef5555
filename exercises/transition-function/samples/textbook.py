# verdict: too-slow
# note: Trying every length for every entry is right, but cubic in m; copy from the row of the longest border instead.
def transition_function(pattern, alphabet):
    m = len(pattern)
    delta = []
    for q in range(m + 1):
        row = []
        for letter in alphabet:
            k = min(m, q + 1)
            while not (pattern[:q] + letter).endswith(pattern[:k]):
                k -= 1
            row.append(k)
        delta.append(row)
    return delta
