# verdict: wrong-answer
# note: These are the answers of updating one row from left to right, which adds entries that have already changed.
def pascal_row(n):
    row = [1] + [0] * n
    for i in range(1, n + 1):
        for k in range(1, i + 1):
            row[k] += row[k - 1]
    return row
