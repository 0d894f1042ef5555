def generate(kind, size, seed):
    values = [(seed + i) % 10007 for i in range(size)]
    return values + values[-1:], values[-1]
