# verdict: passed
def heap_remove(heap, i, less):
    while i > 0:
        heap[i] = heap[(i - 1) // 2]
        i = (i - 1) // 2
    heap[0] = heap[-1]
    return sift_down(heap[:-1], 0, less)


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
