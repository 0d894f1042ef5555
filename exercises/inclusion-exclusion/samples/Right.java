// verdict: passed
public class InclusionExclusion {
    static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    static long spared(long limit, long[] divisors, int i, long multiple) {
        if (multiple > limit) return 0;
        if (i == divisors.length) return limit / multiple;
        long joined = multiple / gcd(multiple, divisors[i]) * divisors[i];
        return spared(limit, divisors, i + 1, multiple) - spared(limit, divisors, i + 1, joined);
    }

    public static long inclusionExclusion(long limit, long[] divisors) {
        return spared(limit, divisors, 0, 1);
    }
}
