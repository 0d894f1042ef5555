// verdict: passed
import java.util.Arrays;

public class PrefixFunction {
    public static long[] prefixFunction(String pattern) {
        int m = pattern.length();
        int[] border = new int[m];
        for (int q = 1, k = 0; q < m; q++) {
            while (k > 0 && pattern.charAt(k) != pattern.charAt(q)) k = border[k - 1];
            if (pattern.charAt(k) == pattern.charAt(q)) k++;
            border[q] = k;
        }
        return Arrays.stream(border).asLongStream().toArray();
    }
}
