#include <functional>
#include <vector>

#include "support.hpp"

using Less = std::function<bool(Item, Item)>;

void siftDown(std::vector<Item>& a, int i, int n, Less less) {
    for (int c = 2 * i + 1; c < n; i = c, c = 2 * c + 1) {
        if (c + 1 < n && less(a[c + 1], a[c])) c++;
        if (!less(a[c], a[i])) return;
        std::swap(a[i], a[c]);
    }
}

std::vector<Item> heapify(std::vector<Item> items, Less less) {
    int n = items.size();
    for (int i = n / 2 - 1; i >= 0; i--) siftDown(items, i, n, less);
    return items;
}
