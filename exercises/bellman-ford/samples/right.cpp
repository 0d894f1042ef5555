// verdict: passed
#include <optional>
#include <vector>

#include "support.hpp"

using namespace std;

optional<vector<long long>> bellman_ford(long long n, const vector<Edge>& edges, long long source) {
    vector<long long> dist(n, INF);
    dist[source] = 0;
    for (long long pass = 1; pass <= n; pass++) {
        for (const Edge& e : edges) {
            if (dist[e.from] != INF && dist[e.from] + e.weight < dist[e.to]) {
                if (pass == n) return nullopt;
                dist[e.to] = dist[e.from] + e.weight;
            }
        }
    }
    return dist;
}
