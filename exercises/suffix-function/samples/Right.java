// verdict: passed
public class SuffixFunction {
    public static long suffixFunction(String pattern, String x) {
        int m = pattern.length();
        int[] border = new int[m];
        for (int q = 1, k = 0; q < m; q++) {
            while (k > 0 && pattern.charAt(k) != pattern.charAt(q)) k = border[k - 1];
            if (pattern.charAt(k) == pattern.charAt(q)) k++;
            border[q] = k;
        }
        int q = 0;
        for (char c : x.toCharArray()) {
            while (q > 0 && (q == m || pattern.charAt(q) != c)) q = border[q - 1];
            if (pattern.charAt(q) == c) q++;
        }
        return q;
    }
}
