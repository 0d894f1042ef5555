# verdict: wrong-answer
# note: Moving the root of a min-heap to the end each time gives descending order; reverse the result, or use a max-heap.
def heap_sort(items, less):
    heap = build(items, less)
    result = []
    while heap:
        heap[0], heap[-1] = heap[-1], heap[0]
        result.insert(0, heap.pop())
        sift_down(heap, 0, less)
    return result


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
