# verdict: wrong-answer
# note: The list of states must begin with the starting state 0, so that it has n+1 entries.
def automaton_search(text, alphabet, delta):
    column = {letter: c for c, letter in enumerate(alphabet)}
    m = len(delta) - 1
    states, shifts = [], []
    q = 0
    for i, letter in enumerate(text):
        q = delta[q][column[letter]]
        states.append(q)
        if q == m:
            shifts.append(i + 1 - m)
    return states, shifts
