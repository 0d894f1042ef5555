// verdict: passed
import java.util.stream.LongStream;

public class AutomatonSearch {
    public record Result(long[] states, long[] shifts) {}

    public static Result automatonSearch(String text, String alphabet, long[][] delta) {
        int m = delta.length - 1;
        long[] states = new long[text.length() + 1];
        LongStream.Builder shifts = LongStream.builder();
        for (int i = 0; i < text.length(); i++) {
            states[i + 1] = delta[(int) states[i]][alphabet.indexOf(text.charAt(i))];
            if (states[i + 1] == m) shifts.add(i + 1 - m);
        }
        return new Result(states, shifts.build().toArray());
    }
}
