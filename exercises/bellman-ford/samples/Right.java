// verdict: passed
import java.util.*;

public class BellmanFord {
    public static long[] bellmanFord(long n, Edge[] edges, long source) {
        long[] dist = new long[(int) n];
        Arrays.fill(dist, Support.INF);
        dist[(int) source] = 0;
        for (int pass = 0; pass < n; pass++) {
            boolean changed = false;
            for (Edge e : edges) {
                if (dist[e.from()] != Support.INF && dist[e.from()] + e.weight() < dist[e.to()]) {
                    dist[e.to()] = dist[e.from()] + e.weight();
                    changed = true;
                }
            }
            if (!changed) return dist;
        }
        return null;
    }
}
