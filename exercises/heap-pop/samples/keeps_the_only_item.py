# verdict: wrong-answer
# note: A heap of one item is returned with that item still in it; it must become empty.
def heap_pop(heap, less):
    minimum = heap[0]
    if len(heap) > 1:
        heap[0] = heap.pop()
    return minimum, sift_down(heap, 0, less)


def sift_down(heap, i, less):
    while 2 * i + 1 < len(heap):
        child = 2 * i + 1
        if child + 1 < len(heap) and less(heap[child + 1], heap[child]):
            child += 1
        if not less(heap[child], heap[i]):
            break
        heap[i], heap[child] = heap[child], heap[i]
        i = child
    return heap
