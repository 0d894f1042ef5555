// verdict: passed
#include <algorithm>
#include <vector>

#include "support.hpp"

using namespace std;

vector<vector<long long>> floyd_warshall(vector<vector<long long>> a, long long k) {
    for (long long t = 0; t < k; t++) {
        for (auto& row : a) {
            if (row[t] == INF) continue;
            for (size_t v = 0; v < a.size(); v++) {
                if (a[t][v] != INF) row[v] = min(row[v], row[t] + a[t][v]);
            }
        }
    }
    return a;
}
