// verdict: too-slow
// note: Halving alone does not help: with schoolbook products, the last one takes n²/4 steps by itself.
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

    static long[] multiply(long[] a, long[] b) {
        long[] product = new long[a.length + b.length - 1];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) product[i + j] = (product[i + j] + a[i] * b[j]) % MOD;
        }
        return product;
    }
}
