// verdict: passed
import java.util.*;

public class Dfs {
    public record Result(long[] discovered, long[] finished) {}

    private static long clock;

    public static Result dfs(long n, Edge[] edges) {
        List<List<Integer>> out = new ArrayList<>();
        for (int v = 0; v < n; v++) out.add(new ArrayList<>());
        for (Edge e : edges) out.get(e.from()).add(e.to());
        Result times = new Result(new long[(int) n], new long[(int) n]);
        clock = 0;
        for (int root = 0; root < n; root++) {
            if (times.discovered()[root] == 0) visit(root, out, times);
        }
        return times;
    }

    private static void visit(int u, List<List<Integer>> out, Result times) {
        times.discovered()[u] = ++clock;
        for (int v : out.get(u)) {
            if (times.discovered()[v] == 0) visit(v, out, times);
        }
        times.finished()[u] = ++clock;
    }
}
