// verdict: passed
import java.math.BigInteger;

public class Selections {
    static final long P = 998244353;

    static long power(long x, long k) {
        return BigInteger.valueOf(x).modPow(BigInteger.valueOf(k), BigInteger.valueOf(P)).longValue();
    }

    static long falling(long n, long k) {
        long product = 1;
        for (long i = 0; i < k; i++) product = product * (n - i) % P;
        return product;
    }

    public static long selections(long n, long k, boolean ordered, boolean repeats) {
        if (ordered) return repeats ? power(n, k) : falling(n, k);
        return falling(repeats ? n + k - 1 : n, k) * power(falling(k, k), P - 2) % P;
    }
}
