// verdict: passed
import java.util.*;

public class NegativeCycle {
    public static long[] negativeCycle(long n, Edge[] edges) {
        long[] dist = new long[(int) n];
        int[] via = new int[(int) n];
        int last = -1;
        for (int pass = 0; pass < n; pass++) {
            last = -1;
            for (int i = 0; i < edges.length; i++) {
                Edge e = edges[i];
                if (dist[e.from()] + e.weight() < dist[e.to()]) {
                    dist[e.to()] = dist[e.from()] + e.weight();
                    via[e.to()] = i;
                    last = e.to();
                }
            }
            if (last < 0) return null;
        }
        for (int step = 0; step < n; step++) last = edges[via[last]].from();
        Deque<Integer> cycle = new ArrayDeque<>();
        int v = last;
        do {
            cycle.addFirst(via[v]);
            v = edges[via[v]].from();
        } while (v != last);
        return cycle.stream().mapToLong(i -> i).toArray();
    }
}
