// verdict: passed
import java.util.ArrayList;
import java.util.List;

public class KmpSearch {
    public static long[] kmpSearch(String text, String pattern) {
        int m = pattern.length();
        int[] border = new int[m];
        for (int q = 1, k = 0; q < m; q++) {
            while (k > 0 && pattern.charAt(k) != pattern.charAt(q)) k = border[k - 1];
            if (pattern.charAt(k) == pattern.charAt(q)) k++;
            border[q] = k;
        }
        List<Integer> shifts = new ArrayList<>();
        for (int i = 0, q = 0; i < text.length(); i++) {
            while (q > 0 && pattern.charAt(q) != text.charAt(i)) q = border[q - 1];
            if (pattern.charAt(q) == text.charAt(i)) q++;
            if (q == m) {
                shifts.add(i + 1 - m);
                q = border[m - 1];
            }
        }
        return shifts.stream().mapToLong(s -> s).toArray();
    }
}
