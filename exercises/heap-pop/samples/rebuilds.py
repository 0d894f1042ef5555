# verdict: too-many-operations
# note: Rebuilding the whole heap takes about n comparisons; move the last item to the root and sift it down.
def heap_pop(heap, less):
    return heap[0], build(heap[1:], less)


def build(heap, less):
    for i in reversed(range(len(heap) // 2)):
        sift_down(heap, i, less)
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
