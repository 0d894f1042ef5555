// verdict: passed
import java.util.HashMap;
import java.util.Map;

public class UniversalHash {
    public static long universalHash(long[] keys, long a, long b, long p, long m) {
        Map<Long, Long> load = new HashMap<>();
        long pairs = 0;
        for (long key : keys) pairs += load.merge((a * key + b) % p % m, 1L, Long::sum) - 1;
        return pairs;
    }
}
