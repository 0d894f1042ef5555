// verdict: too-slow
// note: Floyd-Warshall takes V³ steps however few the edges are.
#include <algorithm>
#include <vector>

#include "support.hpp"

using namespace std;

vector<vector<long long>> apsp_dijkstra(long long n, const vector<Edge>& edges) {
    vector<vector<long long>> d(n, vector<long long>(n, INF));
    for (long long v = 0; v < n; v++) d[v][v] = 0;
    for (const Edge& e : edges) d[e.from][e.to] = min(d[e.from][e.to], e.weight);
    for (long long k = 0; k < n; k++) {
        for (auto& row : d) {
            long long first = row[k];
            if (first == INF) continue;
            for (long long v = 0; v < n; v++) row[v] = min(row[v], first + d[k][v]);
        }
    }
    return d;
}
