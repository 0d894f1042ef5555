# verdict: wrong-answer
# note: Removing the first entry shifts every item, and so gives most of them another parent; move the last item to the root instead.
def heap_pop(heap, less):
    return heap[0], sift_down(heap[1:], 0, less)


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
