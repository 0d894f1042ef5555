// verdict: too-slow
// note: Each entry looks at all the earlier ones, where a binary search would do.
public class Quadratic {
    public static long[] lis(long[] values) {
        int[] length = new int[values.length];
        int longest = 0;
        for (int j = 0; j < values.length; j++) {
            length[j] = 1;
            for (int i = 0; i < j; i++) {
                if (values[i] < values[j]) length[j] = Math.max(length[j], length[i] + 1);
            }
            longest = Math.max(longest, length[j]);
        }
        long[] positions = new long[longest];
        for (int i = values.length - 1; longest > 0; i--) {
            if (length[i] == longest) positions[--longest] = i;
        }
        return positions;
    }
}
