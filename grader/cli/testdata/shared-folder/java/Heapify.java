import java.util.function.BiPredicate;

public class Heapify {
    static void siftDown(Item[] a, int i, int n, BiPredicate<Item, Item> less) {
        for (int c = 2 * i + 1; c < n; i = c, c = 2 * c + 1) {
            if (c + 1 < n && less.test(a[c + 1], a[c])) c++;
            if (!less.test(a[c], a[i])) return;
            Item moved = a[i];
            a[i] = a[c];
            a[c] = moved;
        }
    }

    public static Item[] heapify(Item[] items, BiPredicate<Item, Item> less) {
        for (int i = items.length / 2 - 1; i >= 0; i--) siftDown(items, i, items.length, less);
        return items;
    }
}
