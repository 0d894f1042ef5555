/** What the exercises share, with Edge and Item. The grader builds with its own copies. */
public final class Support {
    /** The distance to a vertex that no path reaches. */
    public static final long INF = 1L << 60;

    private Support() {}
}
