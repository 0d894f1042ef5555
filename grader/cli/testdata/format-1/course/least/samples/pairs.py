# verdict: too-many-operations
# note: It compares every pair.
def least(items, less):
    return next(a for a in items if not any([less(b, a) for b in items]))
