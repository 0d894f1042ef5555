// verdict: passed
import java.util.ArrayList;
import java.util.List;

public class PolyMultiply {
    static final long MOD = 998244353;

    static long power(long x, long k) {
        long result = 1;
        for (; k > 0; k /= 2, x = x * x % MOD) {
            if (k % 2 == 1) result = result * x % MOD;
        }
        return result;
    }

    static List<Long> transform(List<Long> a, long root) {
        int half = a.size() / 2;
        if (half == 0) return a;
        List<Long> even = new ArrayList<>(), odd = new ArrayList<>(), values = new ArrayList<>(a);
        for (int i = 0; i < a.size(); i++) (i % 2 == 0 ? even : odd).add(a.get(i));
        even = transform(even, root * root % MOD);
        odd = transform(odd, root * root % MOD);
        long w = 1;
        for (int i = 0; i < half; i++, w = w * root % MOD) {
            values.set(i, (even.get(i) + w * odd.get(i)) % MOD);
            values.set(i + half, (even.get(i) + (MOD - w) * odd.get(i)) % MOD);
        }
        return values;
    }

    static List<Long> padded(long[] p, int size) {
        List<Long> list = new ArrayList<>();
        for (int i = 0; i < size; i++) list.add(i < p.length ? p[i] : 0L);
        return list;
    }

    public static long[] polyMultiply(long[] a, long[] b) {
        long[] product = new long[a.length + b.length - 1];
        if (Math.min(a.length, b.length) <= 64) {
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < b.length; j++) product[i + j] = (product[i + j] + a[i] * b[j]) % MOD;
            }
            return product;
        }
        int size = 1;
        while (size < product.length) size *= 2;
        long root = power(3, (MOD - 1) / size), scale = power(size, MOD - 2);
        List<Long> fa = transform(padded(a, size), root), fb = transform(padded(b, size), root);
        for (int i = 0; i < size; i++) fa.set(i, fa.get(i) * fb.get(i) % MOD * scale % MOD);
        fa = transform(fa, power(root, MOD - 2));
        for (int i = 0; i < product.length; i++) product[i] = fa.get(i);
        return product;
    }
}
