# verdict: wrong-answer
# note: These are the positions at which the matches end, but a shift is where one starts.
def automaton_search(text, alphabet, delta):
    column = {letter: c for c, letter in enumerate(alphabet)}
    m = len(delta) - 1
    states, shifts = [0], []
    q = 0
    for i, letter in enumerate(text):
        q = delta[q][column[letter]]
        states.append(q)
        if q == m:
            shifts.append(i)
    return states, shifts
