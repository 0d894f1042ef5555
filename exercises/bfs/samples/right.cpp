// verdict: passed
#include <queue>
#include <vector>

#include "support.hpp"

using namespace std;

vector<long long> bfs(long long n, const vector<Edge>& edges, long long source) {
    vector<vector<long long>> out(n);
    for (const Edge& e : edges) out[e.from].push_back(e.to);
    vector<long long> dist(n, INF);
    dist[source] = 0;
    queue<long long> waiting;
    waiting.push(source);
    while (!waiting.empty()) {
        long long u = waiting.front();
        waiting.pop();
        for (long long v : out[u]) {
            if (dist[v] == INF) {
                dist[v] = dist[u] + 1;
                waiting.push(v);
            }
        }
    }
    return dist;
}
