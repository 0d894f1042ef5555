// verdict: passed
#include <algorithm>
#include <optional>
#include <vector>

#include "support.hpp"

using namespace std;

optional<vector<long long>> negative_cycle(long long n, const vector<Edge>& edges) {
    vector<long long> dist(n), via(n, -1);
    long long last = -1;
    for (long long pass = 0; pass < n; pass++) {
        last = -1;
        for (size_t i = 0; i < edges.size(); i++) {
            const Edge& e = edges[i];
            if (dist[e.from] + e.weight < dist[e.to]) {
                dist[e.to] = dist[e.from] + e.weight;
                via[e.to] = i;
                last = e.to;
            }
        }
        if (last < 0) return nullopt;
    }
    for (long long step = 0; step < n; step++) last = edges[via[last]].from;
    vector<long long> cycle;
    long long v = last;
    do {
        cycle.push_back(via[v]);
        v = edges[via[v]].from;
    } while (v != last);
    reverse(cycle.begin(), cycle.end());
    return cycle;
}
