# verdict: wrong-answer
# note: Floating-point division loses the last digits of the largest entries.
def pascal_row(n):
    row = [1]
    for k in range(1, n + 1):
        row.append(round(row[-1] * (n - k + 1) / k))
    return row
