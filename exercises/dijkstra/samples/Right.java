// verdict: passed
import java.util.*;

public class Dijkstra {
    public record Result(long[] dist, long[] parent) {}

    public static Result dijkstra(long n, Edge[] edges, long source) {
        List<List<Edge>> out = new ArrayList<>();
        for (int v = 0; v < n; v++) out.add(new ArrayList<>());
        for (Edge e : edges) out.get(e.from()).add(e);
        long[] dist = new long[(int) n], parent = new long[(int) n];
        Arrays.fill(dist, Support.INF);
        Arrays.fill(parent, -1);
        dist[(int) source] = 0;
        PriorityQueue<long[]> heap = new PriorityQueue<>((a, b) -> Long.compare(a[0], b[0]));
        heap.add(new long[] {0, source});
        while (!heap.isEmpty()) {
            long[] next = heap.poll();
            int u = (int) next[1];
            if (next[0] > dist[u]) continue;
            for (Edge e : out.get(u)) {
                if (dist[u] + e.weight() < dist[e.to()]) {
                    dist[e.to()] = dist[u] + e.weight();
                    parent[e.to()] = u;
                    heap.add(new long[] {dist[e.to()], e.to()});
                }
            }
        }
        return new Result(dist, parent);
    }
}
