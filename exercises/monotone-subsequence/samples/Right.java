// verdict: passed
import java.util.Arrays;

public class MonotoneSubsequence {
    public static long[] monotoneSubsequence(long[] values, long n) {
        int length = (int) n + 1;
        for (int sign = 1; sign >= -1; sign -= 2) {
            long[] tails = new long[length];
            int[] ends = new int[length];
            int[] before = new int[values.length];
            int used = 0;
            for (int i = 0; i < values.length; i++) {
                int k = -Arrays.binarySearch(tails, 0, used, sign * values[i]) - 1;
                tails[k] = sign * values[i];
                ends[k] = i;
                before[i] = k > 0 ? ends[k - 1] : -1;
                used = Math.max(used, k + 1);
                if (used == length) {
                    long[] chain = new long[length];
                    for (int at = i; k >= 0; k--, at = before[at]) chain[k] = at;
                    return chain;
                }
            }
        }
        return new long[0];
    }
}
