# verdict: crashed
# note: When i is the last position, it is gone after the pop, and there is nothing to sift.
def heap_remove(heap, i, less):
    heap[i], heap[-1] = heap[-1], heap[i]
    heap.pop()
    sift_up(heap, i, less)
    return sift_down(heap, i, less)


def sift_up(heap, i, less):
    while i > 0:
        parent = (i - 1) // 2
        if not less(heap[i], heap[parent]):
            break
        heap[i], heap[parent] = heap[parent], heap[i]
        i = parent
    return heap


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
