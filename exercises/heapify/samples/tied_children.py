# verdict: wrong-answer
# note: When the two children tie, neither is less than the other, and the item stays although it is larger than both.
def heapify(a, less):
    n = len(a)
    for i in range(n - 1, -1, -1):
        while True:
            l, r = 2 * i + 1, 2 * i + 2
            if l < n and less(a[l], a[i]) and (r >= n or less(a[l], a[r])):
                c = l
            elif r < n and less(a[r], a[i]) and less(a[r], a[l]):
                c = r
            else:
                break
            a[i], a[c] = a[c], a[i]
            i = c
    return a
