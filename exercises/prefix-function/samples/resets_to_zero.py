# verdict: wrong-answer
# note: These are the answers of starting again from 0 after a mismatch, but a shorter border may still extend.
def prefix_function(pattern):
    border = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        while k and pattern[k] != pattern[q]:
            k = 0
        if pattern[k] == pattern[q]:
            k += 1
        border[q] = k
    return border
