# verdict: wrong-answer
# note: The new item moves up one level only; it must go on while it is less than its parent.
def heap_push(heap, item, less):
    heap.append(item)
    return sift_up(heap, len(heap) - 1, less)


def sift_up(heap, i, less):
    parent = (i - 1) // 2
    if i > 0 and less(heap[i], heap[parent]):
        heap[i], heap[parent] = heap[parent], heap[i]
    return heap
