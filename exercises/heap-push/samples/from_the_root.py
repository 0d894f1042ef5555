# verdict: passed
def heap_push(heap, item, less):
    path = []
    i = len(heap)
    while i > 0:
        i = (i - 1) // 2
        path.append(i)
    for i in reversed(path):
        if not less(heap[i], item):
            heap[i], item = item, heap[i]
    return heap + [item]
