// verdict: passed
import java.util.*;

public class MinPlusProduct {
    public static long[][] minPlusProduct(long[][] a, long[][] b) {
        int n = a.length;
        long[][] c = new long[n][n];
        for (int i = 0; i < n; i++) {
            Arrays.fill(c[i], Support.INF);
            for (int j = 0; j < n; j++) {
                for (int k = 0; k < n; k++) {
                    if (a[i][k] != Support.INF && b[k][j] != Support.INF) {
                        c[i][j] = Math.min(c[i][j], a[i][k] + b[k][j]);
                    }
                }
            }
        }
        return c;
    }
}
