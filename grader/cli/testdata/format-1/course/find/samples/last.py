# verdict: passed
def find(values, key):
    return {value: i for i, value in enumerate(values)}.get(key)
