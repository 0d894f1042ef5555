// verdict: passed
public class TransitionFunction {
    public static long[][] transitionFunction(String pattern, String alphabet) {
        int m = pattern.length();
        int[] border = new int[m];
        for (int q = 1, k = 0; q < m; q++) {
            while (k > 0 && pattern.charAt(k) != pattern.charAt(q)) k = border[k - 1];
            if (pattern.charAt(k) == pattern.charAt(q)) k++;
            border[q] = k;
        }
        long[][] delta = new long[m + 1][];
        for (int q = 0; q <= m; q++) {
            delta[q] = q == 0 ? new long[alphabet.length()] : delta[border[q - 1]].clone();
            if (q < m) delta[q][alphabet.indexOf(pattern.charAt(q))] = q + 1;
        }
        return delta;
    }
}
