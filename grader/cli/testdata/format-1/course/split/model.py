def split(values):
    return values[:1], values[1:]
