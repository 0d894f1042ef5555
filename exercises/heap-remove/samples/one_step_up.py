# verdict: wrong-answer
# note: The last item moves up one level only; it must go on while it is less than its parent.
def heap_remove(heap, i, less):
    last = heap.pop()
    if i < len(heap):
        heap[i] = last
        sift_up(heap, i, less)
        sift_down(heap, i, less)
    return heap


def sift_up(heap, i, less):
    parent = (i - 1) // 2
    if i > 0 and less(heap[i], heap[parent]):
        heap[i], heap[parent] = heap[parent], heap[i]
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
