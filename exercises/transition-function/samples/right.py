# verdict: passed
def transition_function(pattern, alphabet):
    column = {letter: c for c, letter in enumerate(alphabet)}
    delta = [[0] * len(alphabet)]
    border = 0
    for q, letter in enumerate(pattern):
        c = column[letter]
        border = delta[border][c] if q else 0
        delta[q][c] = q + 1
        delta.append(delta[border][:])
    return delta
