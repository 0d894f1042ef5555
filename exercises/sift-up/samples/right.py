# verdict: passed
def sift_up(heap, i, less):
    while i > 0:
        parent = (i - 1) // 2
        if not less(heap[i], heap[parent]):
            break
        heap[i], heap[parent] = heap[parent], heap[i]
        i = parent
    return heap
