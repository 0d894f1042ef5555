// verdict: passed
#include <optional>
#include <vector>

#include "support.hpp"

using namespace std;

optional<vector<long long>> difference_constraints(long long n, const vector<Edge>& constraints) {
    vector<long long> x(n);
    for (long long pass = 0; pass < n; pass++) {
        bool changed = false;
        for (const Edge& c : constraints) {
            if (x[c.from] + c.weight < x[c.to]) {
                x[c.to] = x[c.from] + c.weight;
                changed = true;
            }
        }
        if (!changed) return x;
    }
    return nullopt;
}
