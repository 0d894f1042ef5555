// verdict: passed
import java.util.Arrays;

public class PolyMultiply {
    static final long MOD = 998244353;

    static long power(long x, long k) {
        long result = 1;
        for (; k > 0; k /= 2, x = x * x % MOD) {
            if (k % 2 == 1) result = result * x % MOD;
        }
        return result;
    }

    static long[] transform(long[] a, long root) {
        int n = a.length;
        for (int i = 1, j = 0; i < n; i++) {
            int bit = n / 2;
            for (; (j & bit) != 0; bit /= 2) j ^= bit;
            j ^= bit;
            if (i < j) {
                long kept = a[i];
                a[i] = a[j];
                a[j] = kept;
            }
        }
        for (int half = 1; half < n; half *= 2) {
            long step = power(root, (MOD - 1) / (2 * half));
            for (int start = 0; start < n; start += 2 * half) {
                long w = 1;
                for (int i = start; i < start + half; i++, w = w * step % MOD) {
                    long x = a[i], y = a[i + half] * w % MOD;
                    a[i] = (x + y) % MOD;
                    a[i + half] = (x - y + MOD) % MOD;
                }
            }
        }
        return a;
    }

    public static long[] polyMultiply(long[] a, long[] b) {
        int length = a.length + b.length - 1, size = 1;
        while (size < length) size *= 2;
        long[] fa = transform(Arrays.copyOf(a, size), 3), fb = transform(Arrays.copyOf(b, size), 3);
        long scale = power(size, MOD - 2);
        for (int i = 0; i < size; i++) fa[i] = fa[i] * fb[i] % MOD * scale % MOD;
        return Arrays.copyOf(transform(fa, (MOD + 1) / 3), length);
    }
}
