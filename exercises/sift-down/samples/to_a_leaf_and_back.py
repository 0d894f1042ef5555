# verdict: passed
def sift_down(heap, i, less):
    top, item = i, heap[i]
    while 2 * i + 1 < len(heap):
        child = 2 * i + 1
        if child + 1 < len(heap) and not less(heap[child], heap[child + 1]):
            child += 1
        heap[i] = heap[child]
        i = child
    while i > top and less(item, heap[(i - 1) // 2]):
        heap[i] = heap[(i - 1) // 2]
        i = (i - 1) // 2
    heap[i] = item
    return heap
