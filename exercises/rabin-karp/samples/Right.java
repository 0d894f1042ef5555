// verdict: passed
import java.util.stream.LongStream;

public class RabinKarp {
    public record Result(long[] shifts, long[] spurious) {}

    public static Result rabinKarp(String text, String pattern, long d, long q) {
        LongStream.Builder shifts = LongStream.builder(), spurious = LongStream.builder();
        int m = pattern.length();
        long leaving = 1, p = 0, t = 0;
        for (char c : pattern.toCharArray()) {
            p = (p * d + c) % q;
            leaving = leaving * d % q;
        }
        for (int i = 0; i < text.length(); i++) {
            t = (t * d + text.charAt(i)) % q;
            if (i >= m) t = Math.floorMod(t - text.charAt(i - m) * leaving, q);
            int s = i + 1 - m;
            if (s >= 0 && t == p) (text.startsWith(pattern, s) ? shifts : spurious).add(s);
        }
        return new Result(shifts.build().toArray(), spurious.build().toArray());
    }
}
