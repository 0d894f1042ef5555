# verdict: wrong-answer
# note: These are the answers of going back to state 0 after a match, but the last row of the table already says how to go on.
def automaton_search(text, alphabet, delta):
    column = {letter: c for c, letter in enumerate(alphabet)}
    m = len(delta) - 1
    states, shifts = [0], []
    q = 0
    for i, letter in enumerate(text):
        q = delta[q][column[letter]]
        states.append(q)
        if q == m:
            shifts.append(i + 1 - m)
            q = 0
    return states, shifts
