// verdict: passed
#include <iterator>
#include <map>
#include <vector>

std::vector<long long> monotone_subsequence(const std::vector<long long>& values, long long n) {
    for (int sign : {-1, 1}) {
        std::map<long long, long long> tails;
        std::vector<long long> before(values.size());
        for (long long i = 0; i < (long long)values.size(); i++) {
            auto at = tails.emplace(sign * values[i], i).first;
            before[i] = at == tails.begin() ? -1 : std::prev(at)->second;
            if (std::next(at) != tails.end()) tails.erase(std::next(at));
            if ((long long)tails.size() <= n) continue;
            std::vector<long long> chain(n + 1);
            for (long long k = n; k >= 0; k--, i = before[i]) chain[k] = i;
            return chain;
        }
    }
    return {};
}
