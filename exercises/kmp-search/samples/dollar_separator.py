# verdict: wrong-answer
# note: The pattern and the text are joined with a printable character, but either of them may hold that character too.
def prefix_function(pattern):
    border = [0] * len(pattern)
    k = 0
    for q in range(1, len(pattern)):
        while k and pattern[k] != pattern[q]:
            k = border[k - 1]
        if pattern[k] == pattern[q]:
            k += 1
        border[q] = k
    return border


def kmp_search(text, pattern):
    m = len(pattern)
    border = prefix_function(pattern + "$" + text)
    return [i - 2 * m for i in range(2 * m, len(border)) if border[i] == m]
