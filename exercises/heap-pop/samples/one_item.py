# verdict: crashed
# note: When the heap holds one item, taking off the last leaves no position 0 to put it in.
def heap_pop(heap, less):
    minimum = heap[0]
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
