# For a max-heap, unlike its namesake in heapify.py.
def siftDown(a, i, n, less):
    while (c := 2 * i + 1) < n:
        if c + 1 < n and less(a[c], a[c + 1]):
            c += 1
        if not less(a[i], a[c]):
            return
        a[i], a[c], i = a[c], a[i], c


def heap_sort(items, less):
    for i in reversed(range(len(items) // 2)):
        siftDown(items, i, len(items), less)
    for n in reversed(range(1, len(items))):
        items[0], items[n] = items[n], items[0]
        siftDown(items, 0, n, less)
    return items
