// verdict: passed
import java.util.*;

public class ApspDijkstra {
    public static long[][] apspDijkstra(long n, Edge[] edges) {
        List<List<Edge>> out = new ArrayList<>();
        for (int v = 0; v < n; v++) out.add(new ArrayList<>());
        for (Edge e : edges) out.get(e.from()).add(e);
        long[][] all = new long[(int) n][(int) n];
        for (int source = 0; source < n; source++) {
            long[] dist = all[source];
            Arrays.fill(dist, Support.INF);
            dist[source] = 0;
            PriorityQueue<long[]> heap = new PriorityQueue<>((a, b) -> Long.compare(a[0], b[0]));
            heap.add(new long[] {0, source});
            while (!heap.isEmpty()) {
                long[] next = heap.poll();
                int u = (int) next[1];
                if (next[0] > dist[u]) continue;
                for (Edge e : out.get(u)) {
                    if (dist[u] + e.weight() < dist[e.to()]) {
                        dist[e.to()] = dist[u] + e.weight();
                        heap.add(new long[] {dist[e.to()], e.to()});
                    }
                }
            }
        }
        return all;
    }
}
