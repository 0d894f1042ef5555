# verdict: passed
def heap_push(heap, item, less):
    heap.append(item)
    return sift_up(heap, len(heap) - 1, less)


def sift_up(heap, i, less):
    while i > 0:
        parent = (i - 1) // 2
        if not less(heap[i], heap[parent]):
            break
        heap[i], heap[parent] = heap[parent], heap[i]
        i = parent
    return heap
