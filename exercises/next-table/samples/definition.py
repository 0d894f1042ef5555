# verdict: too-slow
# note: Trying every i for every j follows the definition, but takes far more than m steps.
def next_table(pattern):
    m = len(pattern)
    table = [0] * (m + 1)
    for j in range(1, m + 1):
        for i in range(j - 1, -1, -1):
            if pattern[:i] == pattern[j - i:j] and (j == m or pattern[i] != pattern[j]):
                table[j] = i + 1
                break
    return table
