# verdict: wrong-answer
# note: The climb stops below the root; with positions counted from 0, it must go on while i > 0.
def sift_up(heap, i, less):
    while i > 1:
        parent = (i - 1) // 2
        if not less(heap[i], heap[parent]):
            break
        heap[i], heap[parent] = heap[parent], heap[i]
        i = parent
    return heap
