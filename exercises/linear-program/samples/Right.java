// verdict: passed
public class LinearProgram {
    public record Result(String status, double[] x) {}

    static final double EPS = 1e-9;
    static int m, n;
    static double[][] t;
    // Variable -1 is the artificial one; 2j and 2j+1 are the two parts of x[j].
    static int[] basic, other;

    static void pivot(int r, int s) {
        double cell = t[r][s];
        t[r][s] = 1;
        for (int j = 0; j < n + 2; j++) t[r][j] /= cell;
        for (int i = 0; i < m + 2; i++) {
            if (i == r) continue;
            double factor = t[i][s];
            t[i][s] = 0;
            for (int j = 0; j < n + 2; j++) t[i][j] -= factor * t[r][j];
        }
        int leaving = basic[r];
        basic[r] = other[s];
        other[s] = leaving;
    }

    static boolean climb(int goal) {
        while (true) {
            int r = -1, s = -1;
            for (int j = 0; j <= n; j++) {
                if (other[j] >= 0 && t[goal][j] < -EPS && (s < 0 || other[j] < other[s])) s = j;
            }
            if (s < 0) return true;
            for (int i = 0; i < m; i++) {
                if (t[i][s] <= EPS) continue;
                double gap = r < 0 ? -1 : t[i][n + 1] / t[i][s] - t[r][n + 1] / t[r][s];
                if (gap < -EPS || (gap < EPS && basic[i] < basic[r])) r = i;
            }
            if (r < 0) return false;
            pivot(r, s);
        }
    }

    public static Result linearProgram(long[][] a, long[] b, long[] c) {
        m = b.length;
        n = 2 * c.length;
        t = new double[m + 2][n + 2];
        basic = new int[m];
        other = new int[n + 1];
        for (int j = 0; j < n; j++) {
            int sign = j % 2 == 0 ? 1 : -1;
            for (int i = 0; i < m; i++) t[i][j] = sign * a[i][j / 2];
            t[m][j] = -sign * c[j / 2];
            other[j] = j;
        }
        other[n] = -1;
        t[m + 1][n] = 1;
        int worst = 0;
        for (int i = 0; i < m; i++) {
            t[i][n] = -1;
            t[i][n + 1] = b[i];
            basic[i] = n + i;
            if (b[i] < b[worst]) worst = i;
        }
        if (b[worst] < 0) {
            pivot(worst, n);
            climb(m + 1);
            if (t[m + 1][n + 1] < -EPS) return new Result("infeasible", new double[0]);
        }
        if (!climb(m)) return new Result("unbounded", new double[0]);
        double[] x = new double[c.length];
        for (int i = 0; i < m; i++) {
            if (0 <= basic[i] && basic[i] < n) x[basic[i] / 2] += (basic[i] % 2 == 0 ? 1 : -1) * t[i][n + 1];
        }
        return new Result("optimal", x);
    }
}
