# verdict: wrong-answer
# note: The item changes places with the first child that is less than it, but that must be the smaller of the two children.
def sift_down(heap, i, less):
    for child in (2 * i + 1, 2 * i + 2):
        if child < len(heap) and less(heap[child], heap[i]):
            heap[i], heap[child] = heap[child], heap[i]
            return sift_down(heap, child, less)
    return heap
