// verdict: passed
import java.util.*;

public class DifferenceConstraints {
    public static long[] differenceConstraints(long n, Edge[] constraints) {
        long[] x = new long[(int) n];
        for (int pass = 0; pass < n; pass++) {
            long[] before = Arrays.copyOf(x, x.length);
            for (Edge c : constraints) {
                x[c.to()] = Math.min(x[c.to()], before[c.from()] + c.weight());
            }
            if (Arrays.equals(x, before)) return x;
        }
        return null;
    }
}
