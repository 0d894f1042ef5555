# verdict: wrong-answer
# note: With positions counted from 0, the parent of i is at (i − 1)/2, not at i/2.
def sift_up(heap, i, less):
    while i > 0:
        parent = i // 2
        if not less(heap[i], heap[parent]):
            break
        heap[i], heap[parent] = heap[parent], heap[i]
        i = parent
    return heap
