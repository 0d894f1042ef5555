// verdict: passed
#include <tuple>
#include <vector>

#include "support.hpp"

using namespace std;

struct Search {
    vector<vector<long long>> out;
    vector<long long> discovered, finished;
    long long clock = 0;

    void visit(long long u) {
        discovered[u] = ++clock;
        for (long long v : out[u]) {
            if (discovered[v] == 0) visit(v);
        }
        finished[u] = ++clock;
    }
};

tuple<vector<long long>, vector<long long>> dfs(long long n, const vector<Edge>& edges) {
    Search search;
    search.out.resize(n);
    search.discovered.resize(n);
    search.finished.resize(n);
    for (const Edge& e : edges) search.out[e.from].push_back(e.to);
    for (long long root = 0; root < n; root++) {
        if (search.discovered[root] == 0) search.visit(root);
    }
    return {search.discovered, search.finished};
}
