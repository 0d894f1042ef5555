# verdict: wrong-answer
# note: The last item is only sifted up, but it may be larger than its new children.
def heap_remove(heap, i, less):
    last = heap.pop()
    if i < len(heap):
        heap[i] = last
        sift_up(heap, i, less)
    return heap


def sift_up(heap, i, less):
    while i > 0:
        parent = (i - 1) // 2
        if not less(heap[i], heap[parent]):
            break
        heap[i], heap[parent] = heap[parent], heap[i]
        i = parent
    return heap
