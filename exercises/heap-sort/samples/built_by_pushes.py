# verdict: passed
def heap_sort(items, less):
    heap = []
    for item in items:
        heap.append(item)
        sift_up(heap, len(heap) - 1, less)
    result = []
    while heap:
        heap[0], heap[-1] = heap[-1], heap[0]
        result.append(heap.pop())
        sift_down(heap, 0, less)
    return result


def sift_up(heap, i, less):
    while i > 0:
        parent = (i - 1) // 2
        if not less(heap[i], heap[parent]):
            break
        heap[i], heap[parent] = heap[parent], heap[i]
        i = parent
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
