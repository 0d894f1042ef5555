// verdict: wrong-answer
// note: The comparator casts a difference of weights to int, which overflows; use Long.compare.
import java.util.*;

public class Prim {
    record Entry(long weight, int index, int vertex) {}

    public static long[] prim(long n, Edge[] edges) {
        List<List<Entry>> at = new ArrayList<>();
        for (int v = 0; v < n; v++) at.add(new ArrayList<>());
        for (int i = 0; i < edges.length; i++) {
            Edge e = edges[i];
            at.get(e.from()).add(new Entry(e.weight(), i, e.to()));
            at.get(e.to()).add(new Entry(e.weight(), i, e.from()));
        }
        boolean[] inside = new boolean[(int) n];
        List<Integer> forest = new ArrayList<>();
        PriorityQueue<Entry> heap = new PriorityQueue<>((a, b) -> (int) (a.weight() - b.weight()));
        for (int root = 0; root < n; root++) {
            heap.add(new Entry(0, -1, root));
            while (!heap.isEmpty()) {
                Entry next = heap.poll();
                if (inside[next.vertex()]) continue;
                inside[next.vertex()] = true;
                if (next.index() >= 0) forest.add(next.index());
                for (Entry e : at.get(next.vertex())) {
                    if (!inside[e.vertex()]) heap.add(e);
                }
            }
        }
        return forest.stream().mapToLong(i -> i).toArray();
    }
}
