// verdict: passed
import java.util.ArrayList;
import java.util.List;

public class MinCut {
    public static long[] minCut(long n, Edge[] edges) {
        int size = (int) n;
        long[][] weight = new long[size][size];
        for (Edge e : edges) {
            weight[e.from()][e.to()] += e.weight();
            weight[e.to()][e.from()] += e.weight();
        }
        List<List<Long>> members = new ArrayList<>();
        for (long v = 0; v < n; v++) members.add(new ArrayList<>(List.of(v)));
        long best = Support.INF;
        long[] side = null;
        for (int left = size; left > 1; left--) {
            long[] pull = new long[size];
            boolean[] taken = new boolean[size];
            int previous = -1, last = -1;
            for (int step = 0; step < left; step++) {
                previous = last;
                last = -1;
                for (int v = 0; v < size; v++) {
                    if (!members.get(v).isEmpty() && !taken[v] && (last < 0 || pull[v] > pull[last])) last = v;
                }
                taken[last] = true;
                for (int v = 0; v < size; v++) {
                    if (!taken[v]) pull[v] += weight[last][v];
                }
            }
            if (pull[last] < best) {
                best = pull[last];
                side = members.get(last).stream().mapToLong(v -> v).toArray();
            }
            members.get(previous).addAll(members.get(last));
            members.get(last).clear();
            for (int v = 0; v < size; v++) weight[v][previous] = weight[previous][v] += weight[last][v];
        }
        return side;
    }
}
