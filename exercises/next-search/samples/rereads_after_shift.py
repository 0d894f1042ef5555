# verdict: too-slow
# note: The table moves the pattern along, but the comparison then starts at position 1 again and rereads what is known to match.
def next_search(text, pattern, table):
    m = len(pattern)
    shifts = []
    s = 0
    while s + m <= len(text):
        j = 1
        while j <= m and text[s + j - 1] == pattern[j - 1]:
            j += 1
        if j > m:
            shifts.append(s)
        s += j - table[j - 1]
    return shifts
