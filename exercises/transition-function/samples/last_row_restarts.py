# verdict: wrong-answer
# note: The last row is a copy of row 0, but matches may overlap: it must be the row of the pattern's longest border.
def transition_function(pattern, alphabet):
    column = {letter: c for c, letter in enumerate(alphabet)}
    delta = [[0] * len(alphabet)]
    border = 0
    for q, letter in enumerate(pattern):
        c = column[letter]
        border = delta[border][c] if q else 0
        delta[q][c] = q + 1
        delta.append(delta[border][:])
    delta[-1] = delta[0][:]
    return delta
