# verdict: too-many-operations
# note: Sifting into both subtrees visits far more than one path; only the smaller child needs to move up.
def sift_down(heap, i, less):
    for child in (2 * i + 1, 2 * i + 2):
        if child < len(heap) and less(heap[child], heap[i]):
            heap[i], heap[child] = heap[child], heap[i]
            sift_down(heap, child, less)
    return heap
