# verdict: wrong-answer
# note: These are the answers of dividing before multiplying, which drops a remainder.
def pascal_row(n):
    row = [1]
    for k in range(1, n + 1):
        row.append(row[-1] // k * (n - k + 1))
    return row
