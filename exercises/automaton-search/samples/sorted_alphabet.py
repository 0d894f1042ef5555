# verdict: wrong-answer
# note: The columns are taken to be in sorted order, but they follow the alphabet as it is given.
def automaton_search(text, alphabet, delta):
    column = {letter: c for c, letter in enumerate(sorted(alphabet))}
    m = len(delta) - 1
    states, shifts = [0], []
    q = 0
    for i, letter in enumerate(text):
        q = delta[q][column[letter]]
        states.append(q)
        if q == m:
            shifts.append(i + 1 - m)
    return states, shifts
