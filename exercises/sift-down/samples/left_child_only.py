# verdict: wrong-answer
# note: The item is only ever compared with its left child; it must change places with the smaller of its two children.
def sift_down(heap, i, less):
    while 2 * i + 1 < len(heap):
        child = 2 * i + 1
        if not less(heap[child], heap[i]):
            break
        heap[i], heap[child] = heap[child], heap[i]
        i = child
    return heap
