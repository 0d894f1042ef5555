# verdict: wrong-answer
# note: A missing key gives 0.
def find(values, key):
    return values.index(key) if key in values else 0
