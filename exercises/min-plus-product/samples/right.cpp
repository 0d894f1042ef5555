// verdict: passed
#include <algorithm>
#include <vector>

#include "support.hpp"

using namespace std;

using Matrix = vector<vector<long long>>;

Matrix min_plus_product(const Matrix& a, const Matrix& b) {
    size_t n = a.size();
    Matrix c(n, vector<long long>(n, INF));
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            for (size_t k = 0; k < n; k++) {
                if (a[i][k] != INF && b[k][j] != INF) c[i][j] = min(c[i][j], a[i][k] + b[k][j]);
            }
        }
    }
    return c;
}
