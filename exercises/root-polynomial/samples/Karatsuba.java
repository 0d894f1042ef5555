// verdict: too-slow
// note: With Karatsuba's products the whole takes about n^1.58 steps; the bound needs the number-theoretic transform.
import java.util.Arrays;

public class RootPolynomial {
    static final long MOD = 998244353;

    public static long[] rootPolynomial(long[] roots) {
        if (roots.length == 0) return new long[] {1};
        if (roots.length == 1) return new long[] {Math.floorMod(-roots[0], MOD), 1};
        int middle = roots.length / 2;
        long[] left = rootPolynomial(Arrays.copyOf(roots, middle));
        return multiply(left, rootPolynomial(Arrays.copyOfRange(roots, middle, roots.length)));
    }

    static long[] fold(long[] p, int half) {
        long[] sum = Arrays.copyOfRange(p, half, Math.max(2 * half, p.length));
        for (int i = 0; i < half; i++) sum[i] = (sum[i] + p[i]) % MOD;
        return sum;
    }

    static long[] multiply(long[] a, long[] b) {
        long[] product = new long[a.length + b.length - 1];
        int half = Math.max(a.length, b.length) / 2;
        if (Math.min(a.length, b.length) <= Math.max(half, 32)) {
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < b.length; j++) product[i + j] = (product[i + j] + a[i] * b[j]) % MOD;
            }
            return product;
        }
        long[] low = multiply(Arrays.copyOf(a, half), Arrays.copyOf(b, half));
        long[] high = multiply(Arrays.copyOfRange(a, half, a.length), Arrays.copyOfRange(b, half, b.length));
        long[] middle = multiply(fold(a, half), fold(b, half));
        System.arraycopy(low, 0, product, 0, low.length);
        System.arraycopy(high, 0, product, 2 * half, high.length);
        for (int i = 0; i < low.length; i++) middle[i] += MOD - low[i];
        for (int i = 0; i < high.length; i++) middle[i] += MOD - high[i];
        for (int i = 0; i < middle.length; i++) product[half + i] = (product[half + i] + middle[i]) % MOD;
        return product;
    }
}
