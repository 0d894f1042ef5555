# verdict: wrong-answer
# note: The loop stops before position 0, so the root is never sifted down.
def heapify(items, less):
    for i in range(len(items) // 2, 0, -1):
        sift_down(items, i, less)
    return items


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
