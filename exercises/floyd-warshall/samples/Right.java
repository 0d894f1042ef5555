// verdict: passed
import java.util.*;

public class FloydWarshall {
    public static long[][] floydWarshall(long[][] a, long k) {
        for (int t = 0; t < k; t++) {
            long[][] next = new long[a.length][];
            for (int u = 0; u < a.length; u++) {
                next[u] = Arrays.copyOf(a[u], a.length);
                for (int v = 0; v < a.length; v++) {
                    if (a[u][t] != Support.INF && a[t][v] != Support.INF) {
                        next[u][v] = Math.min(a[u][v], a[u][t] + a[t][v]);
                    }
                }
            }
            a = next;
        }
        return a;
    }
}
