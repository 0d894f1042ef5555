def least(items, less):
    best = items[0]
    for item in items[1:]:
        if less(item, best):
            best = item
    return best
