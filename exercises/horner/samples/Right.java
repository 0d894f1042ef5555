// verdict: passed
public class Horner {
    public static long horner(long[] digits, long d, long q) {
        long value = 0;
        for (long digit : digits) value = (value * d + digit) % q;
        return value;
    }
}
