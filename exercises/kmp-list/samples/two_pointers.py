# verdict: passed
def kmp_list(text, pattern, equal):
    n, m = len(text), len(pattern)
    lps = [0] * m
    length, i = 0, 1
    while i < m:
        if equal(pattern[i], pattern[length]):
            length += 1
            lps[i] = length
            i += 1
        elif length:
            length = lps[length - 1]
        else:
            i += 1
    found = []
    i = j = 0
    while i < n:
        if equal(pattern[j], text[i]):
            i += 1
            j += 1
        if j == m:
            found.append(i - j)
            j = lps[j - 1]
        elif i < n and not equal(pattern[j], text[i]):
            if j:
                j = lps[j - 1]
            else:
                i += 1
    return found
