// verdict: passed
public class MultiplyLinear {
    static final long MOD = 998244353;

    public static long[] multiplyLinear(long[] p, long b0, long b1) {
        long[] product = new long[p.length + 1];
        for (int i = 0; i < p.length; i++) {
            product[i] = (product[i] + p[i] * b0) % MOD;
            product[i + 1] = p[i] * b1 % MOD;
        }
        return product;
    }
}
