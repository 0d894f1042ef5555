def siftDown(a, i, less):
    while (c := 2 * i + 1) < len(a):
        if c + 1 < len(a) and less(a[c + 1], a[c]):
            c += 1
        if not less(a[c], a[i]):
            return
        a[i], a[c], i = a[c], a[i], c


def heapify(items, less):
    for i in reversed(range(len(items) // 2)):
        siftDown(items, i, less)
    return items
