// verdict: passed
public class RollingHash {
    public static long[] rollingHash(String text, long m, long d, long q) {
        if (text.length() < m) return new long[0];
        int width = (int) m;
        long[] hashes = new long[text.length() - width + 1];
        long h = 1;
        for (int i = 1; i < width; i++) h = h * d % q;
        for (int i = 0; i < width; i++) hashes[0] = (hashes[0] * d + text.charAt(i)) % q;
        for (int s = 1; s < hashes.length; s++) {
            long rest = hashes[s - 1] - text.charAt(s - 1) * h;
            hashes[s] = Math.floorMod(d * rest + text.charAt(s + width - 1), q);
        }
        return hashes;
    }
}
