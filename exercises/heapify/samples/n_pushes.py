# verdict: too-many-operations
# note: Pushing the items one by one can take n log n comparisons; sift down from the last parent instead.
def heapify(items, less):
    heap = []
    for item in items:
        heap.append(item)
        i = len(heap) - 1
        while i > 0 and less(heap[i], heap[(i - 1) // 2]):
            heap[i], heap[(i - 1) // 2] = heap[(i - 1) // 2], heap[i]
            i = (i - 1) // 2
    return heap
