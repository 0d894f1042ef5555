def check(values, key, expected, actual):
    return "" if 0 <= actual < len(values) and values[actual] == key else "the key is not there"
