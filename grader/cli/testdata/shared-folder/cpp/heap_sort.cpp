#include <functional>
#include <vector>

#include "support.hpp"

using Less = std::function<bool(Item, Item)>;

// For a max-heap, unlike its namesake in heapify.cpp.
void siftDown(std::vector<Item>& a, int i, int n, Less less) {
    for (int c = 2 * i + 1; c < n; i = c, c = 2 * c + 1) {
        if (c + 1 < n && less(a[c], a[c + 1])) c++;
        if (!less(a[i], a[c])) return;
        std::swap(a[i], a[c]);
    }
}

std::vector<Item> heap_sort(std::vector<Item> items, Less less) {
    int n = items.size();
    for (int i = n / 2 - 1; i >= 0; i--) siftDown(items, i, n, less);
    while (--n > 0) {
        std::swap(items[0], items[n]);
        siftDown(items, 0, n, less);
    }
    return items;
}
