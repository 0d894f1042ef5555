// verdict: passed
import java.util.*;

public class BoundedPaths {
    public static long[][] boundedPaths(long[][] a, long m) {
        long[][] d = new long[a.length][a.length];
        for (int v = 0; v < a.length; v++) {
            Arrays.fill(d[v], Support.INF);
            d[v][v] = 0;
        }
        for (long step = 0; step < m; step++) d = product(d, a);
        return d;
    }

    private static long[][] product(long[][] a, long[][] b) {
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
