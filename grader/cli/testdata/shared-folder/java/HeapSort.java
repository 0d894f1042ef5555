import java.util.function.BiPredicate;

public class HeapSort {
    static void swap(Item[] a, int i, int j) {
        Item moved = a[i];
        a[i] = a[j];
        a[j] = moved;
    }

    // For a max-heap, unlike its namesake in Heapify.java.
    static void siftDown(Item[] a, int i, int n, BiPredicate<Item, Item> less) {
        for (int c = 2 * i + 1; c < n; i = c, c = 2 * c + 1) {
            if (c + 1 < n && less.test(a[c], a[c + 1])) c++;
            if (!less.test(a[i], a[c])) return;
            swap(a, i, c);
        }
    }

    public static Item[] heapSort(Item[] items, BiPredicate<Item, Item> less) {
        for (int i = items.length / 2 - 1; i >= 0; i--) siftDown(items, i, items.length, less);
        for (int n = items.length - 1; n > 0; n--) {
            swap(items, 0, n);
            siftDown(items, 0, n, less);
        }
        return items;
    }
}
