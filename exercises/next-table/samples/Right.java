// verdict: passed
public class NextTable {
    public static long[] nextTable(String pattern) {
        int m = pattern.length();
        int[] border = new int[m];
        for (int q = 1, k = 0; q < m; q++) {
            while (k > 0 && pattern.charAt(k) != pattern.charAt(q)) k = border[k - 1];
            if (pattern.charAt(k) == pattern.charAt(q)) k++;
            border[q] = k;
        }
        long[] table = new long[m + 1];
        for (int j = 1; j <= m; j++) {
            int k = border[j - 1];
            table[j] = j < m && pattern.charAt(k) == pattern.charAt(j) ? table[k] : k + 1;
        }
        return table;
    }
}
