# verdict: passed
def heap_pop(heap, less):
    minimum = heap[0]
    last = heap.pop()
    if heap:
        heap[0] = last
        sift_down(heap, 0, less)
    return minimum, heap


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
