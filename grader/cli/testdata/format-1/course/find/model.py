def find(values, key):
    return values.index(key) if key in values else None
