// verdict: passed
#include <algorithm>
#include <vector>

struct Dinic {
    std::vector<std::vector<int>> arcs;
    std::vector<int> head, level, tried;
    std::vector<long long> room;

    bool layer(int s, int t) {
        level.assign(arcs.size(), -1);
        tried.assign(arcs.size(), 0);
        level[s] = 0;
        std::vector<int> queue{s};
        for (size_t i = 0; i < queue.size(); i++)
            for (int arc : arcs[queue[i]])
                if (room[arc] > 0 && level[head[arc]] < 0) {
                    level[head[arc]] = level[queue[i]] + 1;
                    queue.push_back(head[arc]);
                }
        return level[t] >= 0;
    }

    long long send(int v, int t, long long most) {
        if (v == t) return most;
        for (; tried[v] < (int)arcs[v].size(); tried[v]++) {
            int arc = arcs[v][tried[v]];
            if (room[arc] == 0 || level[head[arc]] != level[v] + 1) continue;
            if (long long sent = send(head[arc], t, std::min(most, room[arc]))) {
                room[arc] -= sent;
                room[arc ^ 1] += sent;
                return sent;
            }
        }
        return 0;
    }
};

std::vector<long long> max_flow(long long n, const std::vector<Edge>& edges, long long s, long long t) {
    Dinic d;
    d.arcs.resize(n);
    for (const Edge& e : edges) {
        d.arcs[e.from].push_back(d.head.size());
        d.arcs[e.to].push_back(d.head.size() + 1);
        d.head.insert(d.head.end(), {(int)e.to, (int)e.from});
        d.room.insert(d.room.end(), {e.weight, 0});
    }
    while (d.layer(s, t))
        while (d.send(s, t, INF) > 0) {}
    std::vector<long long> flows;
    for (size_t i = 1; i < d.room.size(); i += 2) flows.push_back(d.room[i]);
    return flows;
}
