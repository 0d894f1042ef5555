// verdict: passed
#include <string>
#include <vector>

std::vector<std::vector<long long>> transition_function(const std::string& pattern, const std::string& alphabet) {
    int m = pattern.size();
    std::vector<long long> border(m);
    for (int q = 1, k = 0; q < m; q++) {
        while (k > 0 && pattern[k] != pattern[q]) k = border[k - 1];
        if (pattern[k] == pattern[q]) k++;
        border[q] = k;
    }
    std::vector<std::vector<long long>> delta(m + 1, std::vector<long long>(alphabet.size()));
    for (int q = 0; q <= m; q++) {
        if (q > 0) delta[q] = delta[border[q - 1]];
        if (q < m) delta[q][alphabet.find(pattern[q])] = q + 1;
    }
    return delta;
}
