// verdict: passed
#include <optional>
#include <vector>

#include "support.hpp"

using namespace std;

optional<vector<vector<long long>>> apsp_bellman_ford(long long n, const vector<Edge>& edges) {
    vector<vector<long long>> all(n, vector<long long>(n, INF));
    for (long long source = 0; source < n; source++) {
        vector<long long>& dist = all[source];
        dist[source] = 0;
        for (long long pass = 1; pass <= n; pass++) {
            for (const Edge& e : edges) {
                if (dist[e.from] != INF && dist[e.from] + e.weight < dist[e.to]) {
                    if (pass == n) return nullopt;
                    dist[e.to] = dist[e.from] + e.weight;
                }
            }
        }
    }
    return all;
}
