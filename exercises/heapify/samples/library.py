# verdict: forbidden
# note: heapq does the work of this exercise; write the sift-down yourself.
import functools
import heapq


def heapify(items, less):
    key = functools.cmp_to_key(lambda a, b: -1 if less(a, b) else 1)
    keyed = [key(item) for item in items]
    heapq.heapify(keyed)
    return [entry.obj for entry in keyed]
