// verdict: passed
import java.util.*;

public class Bfs {
    public static long[] bfs(long n, Edge[] edges, long source) {
        List<List<Integer>> out = new ArrayList<>();
        for (int v = 0; v < n; v++) out.add(new ArrayList<>());
        for (Edge e : edges) out.get(e.from()).add(e.to());
        long[] dist = new long[(int) n];
        Arrays.fill(dist, Support.INF);
        dist[(int) source] = 0;
        Deque<Integer> queue = new ArrayDeque<>();
        queue.add((int) source);
        while (!queue.isEmpty()) {
            int u = queue.poll();
            for (int v : out.get(u)) {
                if (dist[v] == Support.INF) {
                    dist[v] = dist[u] + 1;
                    queue.add(v);
                }
            }
        }
        return dist;
    }
}
