// verdict: passed
#include <functional>
#include <queue>
#include <tuple>
#include <vector>

#include "support.hpp"

using namespace std;

vector<long long> prim(long long n, const vector<Edge>& edges) {
    using Entry = tuple<long long, long long, long long>;  // weight, position, far end
    vector<vector<Entry>> at(n);
    for (size_t i = 0; i < edges.size(); i++) {
        at[edges[i].from].emplace_back(edges[i].weight, i, edges[i].to);
        at[edges[i].to].emplace_back(edges[i].weight, i, edges[i].from);
    }
    vector<bool> inside(n);
    vector<long long> forest;
    priority_queue<Entry, vector<Entry>, greater<Entry>> heap;
    for (long long root = 0; root < n; root++) {
        heap.emplace(0, -1, root);
        while (!heap.empty()) {
            auto [weight, index, u] = heap.top();
            heap.pop();
            if (inside[u]) continue;
            inside[u] = true;
            if (index >= 0) forest.push_back(index);
            for (const Entry& e : at[u]) {
                if (!inside[get<2>(e)]) heap.push(e);
            }
        }
    }
    return forest;
}
