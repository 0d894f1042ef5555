# verdict: wrong-answer
# note: The sift-down stops at a position that has a left child but no right one; that lone child must be compared too.
def sift_down(heap, i, less):
    while 2 * i + 2 < len(heap):
        child = 2 * i + 1
        if less(heap[child + 1], heap[child]):
            child += 1
        if not less(heap[child], heap[i]):
            break
        heap[i], heap[child] = heap[child], heap[i]
        i = child
    return heap
