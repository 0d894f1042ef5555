// verdict: passed
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "support.hpp"

using namespace std;

tuple<vector<long long>, vector<long long>> dijkstra(long long n, const vector<Edge>& edges, long long source) {
    vector<vector<Edge>> out(n);
    for (const Edge& e : edges) out[e.from].push_back(e);
    vector<long long> dist(n, INF), parent(n, -1);
    dist[source] = 0;
    set<pair<long long, long long>> open{{0, source}};
    while (!open.empty()) {
        auto [d, u] = *open.begin();
        open.erase(open.begin());
        for (const Edge& e : out[u]) {
            if (d + e.weight < dist[e.to]) {
                open.erase({dist[e.to], e.to});
                dist[e.to] = d + e.weight;
                parent[e.to] = u;
                open.insert({dist[e.to], e.to});
            }
        }
    }
    return {dist, parent};
}
