# verdict: too-slow
# note: Adding two lists copies them both, so each character costs as much as all the states so far; append instead.
def automaton_search(text, alphabet, delta):
    column = {letter: c for c, letter in enumerate(alphabet)}
    m = len(delta) - 1
    states, shifts = [0], []
    q = 0
    for i, letter in enumerate(text):
        q = delta[q][column[letter]]
        states = states + [q]
        if q == m:
            shifts.append(i + 1 - m)
    return states, shifts
