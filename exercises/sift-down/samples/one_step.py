# verdict: wrong-answer
# note: The item moves down one level only; it must go on while a child is less than it.
def sift_down(heap, i, less):
    if 2 * i + 1 < len(heap):
        child = 2 * i + 1
        if child + 1 < len(heap) and less(heap[child + 1], heap[child]):
            child += 1
        if less(heap[child], heap[i]):
            heap[i], heap[child] = heap[child], heap[i]
    return heap
