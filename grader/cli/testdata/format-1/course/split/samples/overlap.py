# verdict: wrong-answer
# note: The first value is in both parts.
def split(values):
    return values[:1], values
