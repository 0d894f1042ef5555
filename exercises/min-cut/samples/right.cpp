// verdict: passed
#include <map>
#include <vector>

std::vector<long long> min_cut(long long n, const std::vector<Edge>& edges) {
    std::vector<std::vector<long long>> weight(n, std::vector<long long>(n));
    for (const Edge& e : edges) {
        weight[e.from][e.to] += e.weight;
        weight[e.to][e.from] += e.weight;
    }
    std::map<int, std::vector<long long>> members;
    for (int v = 0; v < n; v++) members[v] = {v};
    long long best = INF;
    std::vector<long long> side;
    while (members.size() > 1) {
        std::map<int, long long> pull;
        for (auto& group : members) pull[group.first] = 0;
        int previous = -1, last = -1;
        long long cut = 0;
        while (!pull.empty()) {
            previous = last;
            cut = -1;
            for (auto [v, w] : pull)
                if (w > cut) last = v, cut = w;
            pull.erase(last);
            for (auto& [v, w] : pull) w += weight[last][v];
        }
        if (cut < best) best = cut, side = members[last];
        for (long long v : members[last]) members[previous].push_back(v);
        members.erase(last);
        for (int v = 0; v < n; v++) weight[v][previous] = weight[previous][v] += weight[last][v];
    }
    return side;
}
