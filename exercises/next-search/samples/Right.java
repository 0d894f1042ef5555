// verdict: passed
import java.util.Arrays;

public class NextSearch {
    public static long[] nextSearch(String text, String pattern, long[] table) {
        int m = pattern.length(), found = 0;
        long[] shifts = new long[text.length()];
        for (int i = 0, j = 1; i < text.length(); i++) {
            while (j > 0 && pattern.charAt(j - 1) != text.charAt(i)) j = (int) table[j - 1];
            if (++j == m + 1) {
                shifts[found++] = i + 1 - m;
                j = (int) table[m];
            }
        }
        return Arrays.copyOf(shifts, found);
    }
}
