// verdict: passed
#include <algorithm>
#include <string>
#include <tuple>
#include <vector>

std::tuple<std::string, std::vector<double>> linear_program(
        std::vector<std::vector<long long>> a, std::vector<long long> b, std::vector<long long> c) {
    const double eps = 1e-9;
    int m = b.size(), n = 2 * c.size();
    // Variable -1 is the artificial one; 2j and 2j+1 are the two parts of x[j].
    std::vector<std::vector<double>> t(m + 2, std::vector<double>(n + 2));
    std::vector<int> basic(m), other(n + 1, -1);
    for (int j = 0; j < n; j++) {
        int sign = j % 2 ? -1 : 1;
        for (int i = 0; i < m; i++) t[i][j] = sign * a[i][j / 2];
        t[m][j] = -sign * c[j / 2];
        other[j] = j;
    }
    for (int i = 0; i < m; i++) t[i][n] = -1, t[i][n + 1] = b[i], basic[i] = n + i;
    t[m + 1][n] = 1;

    auto pivot = [&](int r, int s) {
        double cell = t[r][s];
        t[r][s] = 1;
        for (double& v : t[r]) v /= cell;
        for (int i = 0; i < m + 2; i++) {
            if (i == r) continue;
            double factor = t[i][s];
            t[i][s] = 0;
            for (int j = 0; j < n + 2; j++) t[i][j] -= factor * t[r][j];
        }
        std::swap(basic[r], other[s]);
    };
    auto climb = [&](int goal) {
        while (true) {
            int r = -1, s = -1;
            for (int j = 0; j <= n; j++)
                if (other[j] >= 0 && t[goal][j] < -eps && (s < 0 || other[j] < other[s])) s = j;
            if (s < 0) return true;
            for (int i = 0; i < m; i++) {
                if (t[i][s] <= eps) continue;
                double gap = r < 0 ? -1 : t[i][n + 1] / t[i][s] - t[r][n + 1] / t[r][s];
                if (gap < -eps || (gap < eps && basic[i] < basic[r])) r = i;
            }
            if (r < 0) return false;
            pivot(r, s);
        }
    };

    int worst = std::min_element(b.begin(), b.end()) - b.begin();
    if (b[worst] < 0) {
        pivot(worst, n);
        climb(m + 1);
        if (t[m + 1][n + 1] < -eps) return {"infeasible", {}};
    }
    if (!climb(m)) return {"unbounded", {}};
    std::vector<double> x(c.size());
    for (int i = 0; i < m; i++)
        if (0 <= basic[i] && basic[i] < n) x[basic[i] / 2] += (basic[i] % 2 ? -1 : 1) * t[i][n + 1];
    return {"optimal", x};
}
