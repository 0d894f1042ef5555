# verdict: too-many-operations
# note: Scanning for each minimum takes n²/2 comparisons; a heap finds it in about 2 log n.
def heap_sort(items, less):
    for i in range(len(items)):
        least = i
        for j in range(i + 1, len(items)):
            if less(items[j], items[least]):
                least = j
        items[i], items[least] = items[least], items[i]
    return items
