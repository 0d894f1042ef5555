// verdict: passed
import java.util.ArrayDeque;
import java.util.Arrays;

public class MaxFlow {
    public static long[] maxFlow(long n, Edge[] edges, long s, long t) {
        int size = (int) n;
        long[][] room = new long[size][size];
        for (Edge e : edges) room[e.from()][e.to()] += e.weight();
        while (true) {
            int[] parent = new int[size];
            Arrays.fill(parent, -1);
            parent[(int) s] = (int) s;
            ArrayDeque<Integer> queue = new ArrayDeque<>();
            for (queue.add((int) s); !queue.isEmpty(); ) {
                int u = queue.poll();
                for (int v = 0; v < size; v++) {
                    if (parent[v] < 0 && room[u][v] > 0) {
                        parent[v] = u;
                        queue.add(v);
                    }
                }
            }
            if (parent[(int) t] < 0) break;
            long amount = Support.INF;
            for (int v = (int) t; v != s; v = parent[v]) amount = Math.min(amount, room[parent[v]][v]);
            for (int v = (int) t; v != s; v = parent[v]) {
                room[parent[v]][v] -= amount;
                room[v][parent[v]] += amount;
            }
        }
        long[] flows = new long[edges.length];
        for (int i = 0; i < edges.length; i++) {
            Edge e = edges[i];
            long unused = Math.min(e.weight(), room[e.from()][e.to()]);
            room[e.from()][e.to()] -= unused;
            flows[i] = e.weight() - unused;
        }
        return flows;
    }
}
