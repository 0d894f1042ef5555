// verdict: passed
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "support.hpp"

using namespace std;

vector<vector<long long>> apsp_dijkstra(long long n, const vector<Edge>& edges) {
    using Entry = pair<long long, long long>;
    vector<vector<Edge>> out(n);
    for (const Edge& e : edges) out[e.from].push_back(e);
    vector<vector<long long>> all(n, vector<long long>(n, INF));
    for (long long source = 0; source < n; source++) {
        vector<long long>& dist = all[source];
        dist[source] = 0;
        priority_queue<Entry, vector<Entry>, greater<Entry>> heap;
        heap.emplace(0, source);
        while (!heap.empty()) {
            auto [d, u] = heap.top();
            heap.pop();
            if (d > dist[u]) continue;
            for (const Edge& e : out[u]) {
                if (d + e.weight < dist[e.to]) {
                    dist[e.to] = d + e.weight;
                    heap.emplace(dist[e.to], e.to);
                }
            }
        }
    }
    return all;
}
