# verdict: wrong-answer
# note: The gap sinks to a leaf and is filled with the last item, but that item may be less than its new parent.
def heap_pop(heap, less):
    minimum, i = heap[0], 0
    while 2 * i + 1 < len(heap):
        child = 2 * i + 1
        if child + 1 < len(heap) and less(heap[child + 1], heap[child]):
            child += 1
        heap[i] = heap[child]
        i = child
    heap[i] = heap[-1]
    return minimum, heap[:-1]
