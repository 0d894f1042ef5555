# verdict: too-slow
# note: Counting through the whole list for each slot takes n² steps when most keys have a slot of their own.
def universal_hash(keys, a, b, p, m):
    slots = [(a * key + b) % p % m for key in keys]
    loads = [slots.count(slot) for slot in set(slots)]
    return sum(c * (c - 1) // 2 for c in loads)
