/**
 * An opaque value. Store it and print it, but compare or combine items only through the callback
 * that your method is given.
 */
public final class Item implements Comparable<Item> {
    private final long handle;

    /** Makes a placeholder, which stands for no value. */
    public Item() {
        this(0);
    }

    /** Makes the item that the grader knows by this handle. */
    public Item(long handle) {
        this.handle = handle;
    }

    /** Names the item to the grader, and says nothing about its value. */
    public long handle() {
        return handle;
    }

    @Override
    public boolean equals(Object other) {
        if (other instanceof Item) {
            throw new UnsupportedOperationException("items cannot be compared with equals; use the callback");
        }
        return false;
    }

    @Override
    public int compareTo(Item other) {
        throw new UnsupportedOperationException("items have no order of their own; use the callback");
    }

    @Override
    public int hashCode() {
        return Long.hashCode(handle);
    }

    @Override
    public String toString() {
        return "item#" + handle;
    }
}
